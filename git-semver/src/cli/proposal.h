/* What `next` and `tag` share: from the arguments to the next version. */
#ifndef COMMANDS_PROPOSAL_H
#define COMMANDS_PROPOSAL_H

#include "cli/viewing.h"
#include "release/next.h"

#define TAKES_PROPOSAL                                                                             \
    (TAKES_VIEW | TAKES(PREID) | TAKES(BUILD) | TAKES(EXPLAIN) | TAKES(FORMAT) | TAKES(JSON))

#define LEVELS_HELP                                                                                \
    "The level is auto (the default, from the commits), major, minor, patch, premajor,\n"          \
    "preminor, prepatch, prerelease or release. A version such as 4.1.2 may take its place.\n"

struct proposal {
    struct context context;
    const struct view *view;
    const struct next *next;
};

/* Ends the command if the version cannot be had. Having nothing to release is the caller's case. */
struct proposal propose(const struct arguments *arguments);

void proposal_write(struct buffer *out, const struct arguments *arguments,
                    const struct proposal *proposal);

/* "nothing to release: ..." */
const char *proposal_why_nothing(const struct proposal *proposal);

#endif
