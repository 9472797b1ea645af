/* What `next`, `tag` and `release` share: from the arguments to the next version. */
#ifndef CLI_PROPOSAL_H
#define CLI_PROPOSAL_H

#include "cli/viewing.h"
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
    struct view *view;
    const struct next *next;
};

struct next_request proposal_request(const struct arguments *arguments);

struct proposal proposal_make(struct context context, const struct arguments *arguments,
                              const struct next_request *request);

/* Explains and warns, and ends the command if the version cannot be had. */
void proposal_review(const struct proposal *proposal, const struct arguments *arguments,
                     const struct next_request *request);

/* All three. Having nothing to release is the caller's case. */
struct proposal propose(const struct arguments *arguments);

void proposal_write(struct buffer *out, const struct arguments *arguments,
                    const struct proposal *proposal);

/* "nothing to release: ..." */
const char *proposal_why_nothing(const struct proposal *proposal);

#endif
