/*
 * HEAD, the index and the work tree, as git's own commands read and change them. Paths start at the
 * top.
 */
#ifndef REPO_WORK_TREE_H
#define REPO_WORK_TREE_H

#include "repo/repo.h"

/* That of this work tree, where there are several. */
const char *work_tree_git_dir(void);

/* "refs/heads/main", or "" if HEAD is detached. */
const char *work_tree_head_ref(void);

/* "merge", "rebase" or the like, if one waits to be concluded; else NULL. */
const char *work_tree_operation(const char *git_dir);

/* The paths that `git diff` lists for these arguments. */
const struct strings *work_tree_diff(const char *const *arguments);

/* Each of these three dies if git cannot do it. */
void work_tree_add(const struct strings *paths);
void work_tree_unstage(const struct oid *commit, const struct strings *paths);
void work_tree_restore(const struct strings *paths);

/*
 * Runs `git commit` with the user's hooks, and returns its status. If it fails, git has said why.
 */
int work_tree_commit(const char *message);

/* Moves HEAD, or the branch that it names, if it is still at `from`. */
void work_tree_move_head(const struct oid *to, const struct oid *from);

/*
 * A commit, without a ref, of what differs from HEAD in the index and the work tree. NULL if that
 * fails.
 */
const char *work_tree_snapshot(void);

/* Tells the index that files which were put back are unchanged, if it can be written. */
void work_tree_refresh(void);

#endif
