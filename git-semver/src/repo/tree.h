/* Commits, and the directories and files that they have. */
#ifndef REPO_TREE_H
#define REPO_TREE_H

#include "repo/repo.h"

/* Parses a commit, which must exist and be well formed. It lasts until the next read. */
struct commit_object repo_read_commit(struct repo *repo, const struct oid *oid);

/* What a commit has at a path from the top, "" being the top itself. Mode 0 means nothing. */
struct tree_entry repo_find_path(struct repo *repo, const struct oid *commit, const char *path);

bool tree_entry_is_directory(struct tree_entry entry);
bool tree_entry_is_file(struct tree_entry entry);

/* A directory that is being read. The caller frees `data`. */
struct tree {
    struct oid oid;
    struct buffer data;
    size_t offset;
};

/* It is empty if the entry is no directory. */
struct tree tree_open(struct repo *repo, struct tree_entry entry);

/* Mode 0 means that there are no more. */
struct tree_entry tree_next(struct tree *tree);

/* The path that a symbolic link of a commit holds, or NULL if something else is at `path`. */
const char *repo_read_link(struct repo *repo, const struct oid *commit, const char *path);

/* Appends a regular file of a commit. False if the commit has none at that path. */
bool repo_read_file(struct buffer *out, struct repo *repo, const struct oid *commit,
                    const char *path);

#endif
