/*
 * HEAD, the index and the work tree, as git's own commands read and change them. Paths start at the
 * top. A parameter `index` is the absolute path of an index file, or NULL for that of the work
 * tree.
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

/* Returns the commit that HEAD names at this moment, or dies. */
struct oid work_tree_head(void);

/* Returns the paths that `git diff --name-only` lists for these arguments, or dies. */
const struct strings *work_tree_diff(const char *index, const char *const *arguments);

/* Whether a list, such as that of work_tree_diff(), has the path. */
bool paths_include(const struct strings *paths, const char *path);

/* Creates or replaces a second index file, with the files of `commit`, or dies. */
void work_tree_create_index(const char *index, const struct oid *commit);

/* Stages the paths, ignored ones too, or dies. */
void work_tree_add(const char *index, const struct strings *paths);

/* Stores the files of an index as a tree, and returns its ID, or dies. */
struct oid work_tree_write_tree(const char *index);

/* Stores the work tree's index as a child of HEAD that no ref names, and returns its ID, or dies.
 */
struct oid work_tree_save_index(void);

/* Where a commit departs from the user's configuration. */
struct commit_options {
    bool signs_off;
    bool skips_hooks;
    bool is_unsigned;
};

/* Runs `git commit`, and returns its exit status. */
int work_tree_commit(const char *index, const char *message, struct commit_options options);

/*
 * Brings the work tree's index from one commit to the next, and keeps whatever else is staged.
 * Dies, with nothing changed, if that is a change to one of the same files.
 */
void work_tree_advance_index(const struct oid *from, const struct oid *to);

/* Resets the paths in the work tree's index to what `commit` has, or dies. */
void work_tree_unstage(const struct oid *commit, const struct strings *paths);

/*
 * Applies the difference between two trees to one file of the work tree. Other edits to the file
 * are kept; if they conflict, this dies with nothing changed.
 */
void work_tree_patch(const struct repo *repo, const char *path, const struct oid *from,
                     const struct oid *to);

/* Moves HEAD, or the branch that it names, to `to`. Dies unless it is still at `from`. */
void work_tree_move_head(const struct oid *to, const struct oid *from);

/* Refreshes the index's stat data, so that restored files count as unchanged. Never fails. */
void work_tree_refresh(void);

#endif
