/*
 * Predicting what a push will do on a server, from the server's state and not the client's claims.
 */
#ifndef HOOK_RECEIVE_H
#define HOOK_RECEIVE_H

#include "hook/protocol.h"

/* Makes the repository list the refs of GIT_NAMESPACE, under the names that the hook is given. */
void receive_enter_namespace(struct repo *repo);

/* Adds an update for each ref that the push changes indirectly, through a symbolic ref. */
void receive_follow_symbolic_refs(struct push *push, struct repo *repo);

/*
 * Takes the tags' old values from the server's refs, and marks the branches that git will reject.
 */
void receive_predict(struct transaction *transaction);

#endif
