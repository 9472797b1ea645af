/* What a push will do to a server, by the server's own state and not by the client's word. */
#ifndef HOOK_RECEIVE_H
#define HOOK_RECEIVE_H

#include "hook/protocol.h"

/* Has the repository list the refs of GIT_NAMESPACE, by the names that the hook is given. */
void receive_enter_namespace(struct repo *repo);

/* Adds an update for each ref that one of the push reaches through a symbolic ref. */
void receive_follow_symbolic_refs(struct push *push, struct repo *repo);

/* Takes the old values from the server's refs, and marks the branches that git will refuse. */
void receive_predict(struct transaction *transaction);

#endif
