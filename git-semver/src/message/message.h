/* A commit's message. Everything points into it, but for a subject that had to be joined. */
#ifndef MESSAGE_MESSAGE_H
#define MESSAGE_MESSAGE_H

#include "message/body.h"

struct message {
    semver_text subject;  /* on one line, as git shows it */
    struct header header; /* that, or the title within a hosting service's wrapper */
    bool is_pull_request;
    semver_text request; /* the number of the pull request that the wrapper names; may be empty */
    semver_text body;
};

struct message message_parse(semver_text text);

/* The line that seems to announce a breaking change, in words that do not count. May be empty. */
semver_text message_malformed_breaking(const struct message *message,
                                       const struct footers *footers);

#endif
