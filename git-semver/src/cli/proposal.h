/* What `next`, `tag` and `release` share: from the arguments to the next version. */
#ifndef CLI_PROPOSAL_H
#define CLI_PROPOSAL_H

#include "cli/context.h"
#include "next/next.h"

#define TAKES_PROPOSAL                                                                             \
    (TAKES_VIEW | TAKES(PREID) | TAKES(BUILD) | TAKES(EXPLAIN) | TAKES(FORMAT) | TAKES(JSON))

#define LEVELS_HELP                                                                                \
    "\n"                                                                                           \
    "The level is auto (the default, from the commits), major, minor, patch,\n"                    \
    "premajor, preminor, prepatch, prerelease or release. A version such as 4.1.2\n"               \
    "may take its place.\n"

struct proposal {
    struct context context;
    const struct view *view;
    const struct next *next;
};

struct next_request proposal_request(const struct arguments *arguments);

struct proposal proposal_make(struct context context, const struct arguments *arguments,
                              const struct next_request *request);

/* Explains and warns, and ends the command if the version cannot be had. */
void proposal_report(const struct proposal *proposal, const struct arguments *arguments,
                     const struct next_request *request);

/* All three. Having nothing to release is the caller's case. */
struct proposal proposal_from_arguments(const struct arguments *arguments);

void proposal_write(struct buffer *out, const struct arguments *arguments,
                    const struct proposal *proposal);

/* "nothing to release: ..." */
const char *proposal_why_nothing(const struct proposal *proposal);

struct proposals {
    struct proposal *items;
    size_t count;
    size_t capacity;
};

/* One for each component, in the order of the settings, and each without its `next`. */
struct proposals *components_open(const struct context *context, const struct arguments *arguments);

/* Finds the `next` of each that has a view. A level is only for those whose files changed. */
void components_compute_next(struct proposals *components, struct next_request request);

#define TAKES_TAGGING (TAKES_PROPOSAL | TAKES(MESSAGE) | TAKES(FILE) | TAKES(SIGN) | TAKES(DRY_RUN))

/* That of -m or -F. Its data is NULL if neither was given. */
semver_text tag_message_from_options(const struct arguments *arguments);

/* Ends the command if there is no commit to tag. */
void proposal_require_commit(const struct proposal *proposal);

/* The same, and also if the version rests on a guess. */
void proposal_require_taggable(const struct proposal *proposal);

/* A transaction for new tags, with everything filled in but the updates. */
struct transaction *transaction_for_new_tags(const struct context *context,
                                             const struct arguments *arguments);

/* Warns if the commit has a release already. */
void proposal_warn_if_released(const struct proposal *proposal);

/* False if someone else made a tag of that name meanwhile. Any other failure ends the command. */
bool create_tag(struct repo *repo, const struct update *tag, semver_text message, bool sign);

_Noreturn void exit_with_tag_taken(const char *name);

#endif
