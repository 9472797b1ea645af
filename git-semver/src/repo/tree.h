/* Commits, and the directories and files that they have. */
#ifndef REPO_TREE_H
#define REPO_TREE_H

#include "repo/repo.h"

/* Reads and parses a commit, or dies. The result lasts until the next object is read. */
struct commit_object repo_read_commit(struct repo *repo, const struct oid *oid);

/* Returns the entry at `path` in a commit, or its root tree for "". The mode is 0 if none. */
struct tree_entry repo_find_path(struct repo *repo, const struct oid *commit, const char *path);

/* Whether the entry is a tree. */
bool tree_entry_is_directory(struct tree_entry entry);

/* Whether the entry is a regular file, and not a symbolic link or a submodule. */
bool tree_entry_is_file(struct tree_entry entry);

/* An iterator over the entries of a tree. Its caller frees `data` with buffer_free(). */
struct tree {
    struct oid oid;
    struct buffer data;
    size_t offset;
};

/* Starts to iterate over an entry. If that is not a directory, there are no entries. */
struct tree tree_open(struct repo *repo, struct tree_entry entry);

/* Returns the next entry of a tree. After the last, the mode is 0. */
struct tree_entry tree_next(struct tree *tree);

/* Returns the target of a symbolic link in a commit, or NULL if `path` is not one. */
const char *repo_read_link(struct repo *repo, const struct oid *commit, const char *path);

/* Appends the contents of a regular file in a commit. Returns false if `path` is not one. */
bool repo_read_file(struct buffer *out, struct repo *repo, const struct oid *commit,
                    const char *path);

#endif
