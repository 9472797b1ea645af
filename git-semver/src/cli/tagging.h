/* What `tag` and `release` share: from a proposal to its tag. */
#ifndef CLI_TAGGING_H
#define CLI_TAGGING_H

#include "cli/proposal.h"

#define TAKES_TAGGING (TAKES_PROPOSAL | TAKES(MESSAGE) | TAKES(FILE) | TAKES(SIGN) | TAKES(DRY_RUN))

/* That of -m or -F. Its data is NULL if neither was given. */
semver_text tagging_message(const struct arguments *arguments);

/* Ends the command if there is no commit to tag. */
void tagging_need_commit(const struct proposal *proposal);

/* The same, and also if the version rests on a guess. */
void tagging_guard(const struct proposal *proposal);

/* A transaction for new tags, with everything filled in but the updates. */
struct transaction *tagging_transaction(const struct context *context,
                                        const struct arguments *arguments);

/* Warns if the commit has a release already. */
void tagging_warn(const struct proposal *proposal);

/* False if someone else made a tag of that name meanwhile. Any other failure ends the command. */
bool tagging_create(struct repo *repo, const struct update *tag, semver_text message, bool sign);

_Noreturn void tagging_fail_as_taken(const char *name);

#endif
