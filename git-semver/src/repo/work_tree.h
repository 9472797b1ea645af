/*
 * HEAD, the index and the work tree, as git's own commands read and change them. Paths start at the
 * top.
 */
#ifndef REPO_WORK_TREE_H
#define REPO_WORK_TREE_H

#include "repo/repo.h"

/* Returns the absolute git directory of this work tree, which for a linked one is its own. */
const char *work_tree_git_dir(void);

/* Returns the ref that HEAD names, such as "refs/heads/main", or "" if HEAD is detached. */
const char *work_tree_head_ref(void);

/* Returns "merge", "rebase", "cherry-pick" or "revert" if one is in progress, else NULL. */
const char *work_tree_operation(const char *git_dir);

/* Whether git ignores a path, which starts at the current directory and is not tracked. */
bool work_tree_ignores(const char *path);

/*
 * Like file_read(), for a path in the work tree. Dies if a symbolic link leads out of the work tree
 * or into .git, since a cloned repository could so have any file read.
 */
bool work_tree_read_file(struct buffer *out, const struct repo *repo, const char *path);

/* Returns the paths that `git diff --name-only` lists for these arguments. */
const struct strings *work_tree_diff(const char *const *arguments);

/* Stages the paths, ignored ones too, or dies. */
void work_tree_add(const struct strings *paths);

/* Resets the paths in the index to what `commit` has, or dies. */
void work_tree_unstage(const struct oid *commit, const struct strings *paths);

/* Restores the paths in the work tree from the index, or dies. */
void work_tree_restore(const struct strings *paths);

/* Runs `git commit` with the user's hooks, and returns its exit status. */
int work_tree_commit(const char *message);

/* Moves HEAD, or the branch that it names, to `to`. Dies unless it is still at `from`. */
void work_tree_move_head(const struct oid *to, const struct oid *from);

/* Runs `git stash create`, and returns the ID. Returns NULL if it fails or nothing has changed. */
const char *work_tree_stash_create(void);

/* Refreshes the index's stat data, so that restored files count as unchanged. Never fails. */
void work_tree_refresh(void);

#endif
