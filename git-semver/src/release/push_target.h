/* Where a release is pushed, and what that remote must not have. */
#ifndef RELEASE_PUSH_TARGET_H
#define RELEASE_PUSH_TARGET_H

#include "next/next.h"

struct push_target {
    const char *remote; /* NULL if nothing is pushed */
    const char *branch; /* NULL if it is not known */
};

/* Each is NULL if its option was not given, and `remote` is "" for git's choice. */
struct push_target push_target_find(const struct repo *repo, const char *remote,
                                    const char *branch);

/* Asks the remote before anything is changed, and ends the program if the branch is behind. */
const struct refs *push_target_list_refs(const struct push_target *target, struct graph *graph);

/* Ends the program if the remote has the tag, or a release that this clone should have started
 * from. */
void push_target_check_tags(const struct push_target *target, const struct refs *remote_refs,
                            const struct view *view, const struct next *next);

#endif
