/* The lines that differ between two commits, from `git diff-tree`. */
#ifndef REPO_DIFF_H
#define REPO_DIFF_H

#include "repo/repo.h"
#include "util/table.h"

/* A regular file that both commits have, with different contents. */
struct file_diff {
    const char *path;  /* from the top */
    semver_text patch; /* its hunks, without context; empty if it is binary to git */
};

struct file_diffs {
    struct file_diff *items;
    size_t count;
    size_t capacity;
};

/*
 * Appends the files that were modified between two commits, within git's `pathspecs` if there are
 * any. If git cannot read one of them, all are listed without patches. Returns false if even that
 * fails, as in a partial clone that lacks the trees.
 */
bool repo_diff(struct file_diffs *out, const struct oid *from, const struct oid *to,
               const struct strings *pathspecs);

/* Maps the old path of each file that was renamed between two commits to its new one. */
void repo_diff_renames(struct table *out, const struct oid *from, const struct oid *to);

/* Takes the next line that starts with `sign`, '+' or '-', off a patch. False after the last. */
bool patch_take_line(semver_text *out, semver_text *patch, char sign);

#endif
