/* The remote and branch that a release is pushed to, and the checks made there beforehand. */
#ifndef RELEASE_PUSH_TARGET_H
#define RELEASE_PUSH_TARGET_H

#include "next/next.h"

/* Where a release is pushed. */
struct push_target {
    const char *remote; /* NULL if nothing is pushed */
    const char *branch; /* NULL if it is not known */
};

/*
 * Resolves --push and --branch, or exits with an error. Each is NULL if the option was not given,
 * and `remote` is "" for the remote that `git push` would use.
 */
struct push_target push_target_find(const struct repo *repo, const char *remote,
                                    const char *branch);

/*
 * Returns the remote's refs. Exits if it is unreachable, or its branch has commits that HEAD lacks.
 */
const struct refs *push_target_list_refs(const struct push_target *target, struct graph *graph);

/* Exits unless the remote's branch has the view's tip, which a tag would otherwise publish. */
void push_target_check_merged(const struct push_target *target, const struct refs *remote_refs,
                              const struct view *view);

/* Exits if the remote has the next tag already, or a later release in this history. */
void push_target_check_tags(const struct push_target *target, const struct refs *remote_refs,
                            const struct view *view, const struct next *next);

#endif
