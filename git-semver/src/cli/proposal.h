/* What `next`, `tag` and `release` share: from the arguments to the next version and its tag. */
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

/* A proposed next version, with the context and the view that it was computed from. */
struct proposal {
    struct context context;
    const struct view *view;
    const struct next *next;
};

/* Parses the level or version, --preid, --build and --stable. A bad one is a usage error. */
struct next_request proposal_request(const struct arguments *arguments);

/* Opens the view, warns if the settings do not fit the tags, and computes the next version. */
struct proposal proposal_make(struct context context, const struct arguments *arguments,
                              const struct next_request *request);

/* Prints the warnings and any --explain. Exits with an error if the version cannot be tagged. */
void proposal_report(const struct proposal *proposal, const struct arguments *arguments,
                     const struct next_request *request);

/*
 * Parses the arguments, computes the next version and prints warnings. The caller handles level
 * NONE.
 */
struct proposal proposal_from_arguments(const struct arguments *arguments);

/* Appends the next version as --json or --format asks, or else its tag name. */
void proposal_write(struct buffer *out, const struct arguments *arguments,
                    const struct proposal *proposal);

/* Returns the message "nothing to release: ..." for a proposal of level NONE. */
const char *proposal_why_nothing(const struct proposal *proposal);

/* A list of proposals. */
struct proposals {
    struct proposal *items;
    size_t count;
    size_t capacity;
};

/* Returns a proposal, without its `next`, for each component in the order of the settings. */
struct proposals *components_open(const struct context *context, const struct arguments *arguments);

/*
 * Computes `next` for each component that has a view, following dependsOn. An explicit level
 * applies only to the components whose files changed.
 */
void components_compute_next(struct proposals *components, struct next_request request);

#define TAKES_TAGGING (TAKES_PROPOSAL | TAKES(MESSAGE) | TAKES(FILE) | TAKES(SIGN) | TAKES(DRY_RUN))

/* Returns the tag message of -m or -F. Its data is NULL if neither was given. */
semver_text tag_message_from_options(const struct arguments *arguments);

/* Exits with an error if there is no commit to tag. */
void proposal_require_commit(const struct proposal *proposal);

/* Exits with an error if a near miss, such as "BREAKING CHANGES:", would raise the level. */
void proposal_require_clear_level(const struct proposal *proposal);

/*
 * Like proposal_require_commit() and proposal_require_clear_level(), and also exits if the version
 * rests on a guess about the tags, or passes a release that the branch lacks.
 */
void proposal_require_taggable(const struct proposal *proposal);

/* Like context_transaction(), for tags that are about to be created, and perhaps signed. */
struct transaction *transaction_for_new_tags(const struct context *context,
                                             const struct arguments *arguments);

/* Warns if the commit has a release tag already. */
void proposal_warn_if_released(const struct proposal *proposal);

#endif
