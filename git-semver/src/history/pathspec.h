/* The paths that pick the commits of one component, with git's ":!" and ":(glob)". */
#ifndef HISTORY_PATHSPEC_H
#define HISTORY_PATHSPEC_H

#include "util/arena.h"

struct pathspec {
    const char *path; /* from the top of the work tree */
    enum {
        PATH_LITERAL,
        PATH_WILDCARD, /* '*' matches '/' too */
        PATH_GLOB,     /* only "**" matches '/' */
    } kind;
    bool excludes;
};

/* If there is no pathspec, or all are exclusions, everything that is not excluded matches. */
struct pathspecs {
    struct pathspec *items;
    size_t count;
    size_t capacity;
};

/*
 * Turns a path that is relative to `directory` ("" or "src/") into one from the top of the work
 * tree, without "." and "..". A leading ":/" or "/" starts at the top. Returns NULL if the path
 * leaves the work tree.
 */
const char *path_from_top(const char *directory, const char *path);

/* Like path_from_top(), for a pathspec that may have git's magic. Returns false if it is bad. */
bool pathspec_parse(struct pathspec *out, const char *directory, const char *text,
                    const char **error);

enum cover {
    COVERS_NOTHING,
    COVERS_PART, /* some files of this directory may match */
    COVERS_ALL,
};

/* Returns how much of a file or directory, whose path starts at the top, the pathspecs match. */
enum cover pathspecs_cover(const struct pathspecs *specs, const char *path, bool is_directory);

/* Returns the pathspecs as arguments for git, with the same meaning in any directory. */
const struct strings *pathspecs_for_git(const struct pathspecs *specs);

#endif
