/* Where a release is pushed, and what that remote must not have. */
#ifndef RELEASE_PUSH_TARGET_H
#define RELEASE_PUSH_TARGET_H

#include "next/next.h"

struct destination {
    const char *remote; /* NULL if nothing is pushed */
    const char *branch; /* NULL if it is not known */
};

/* Each is NULL if its option was not given, and `remote` is "" for git's choice. */
struct destination destination_find(const struct repo *repo, const char *remote,
                                    const char *branch);

/* Asks the remote before anything is changed, and ends the program if the branch is behind. */
const struct refs *destination_list_refs(const struct destination *destination,
                                         struct graph *graph);

/* Ends the program if the remote has the tag, or a release that this clone should have started
 * from. */
void destination_check_tags(const struct destination *destination, const struct refs *there,
                            const struct view *view, const struct next *next);

#endif
