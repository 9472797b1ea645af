/* The paths that pick the commits of one component, with git's ":!" and ":(glob)". */
#ifndef HISTORY_PATHSPEC_H
#define HISTORY_PATHSPEC_H

#include "util/arena.h"

struct pathspec {
    const char *path; /* from the top */
    enum {
        PATH_LITERAL,
        PATH_WILDCARD, /* '*' matches '/' too */
        PATH_GLOB,     /* only "**" does */
    } kind;
    bool excludes;
};

/* Without any that includes, everything is included. */
struct pathspecs {
    struct pathspec *items;
    size_t count;
    size_t capacity;
};

/*
 * Turns a path from `directory` ("" or "src/") into one from the top, without "." and "..".
 * A leading ":/" or "/" starts at the top. NULL if the path leaves the repository.
 */
const char *path_from_top(const char *directory, const char *path);

/* The same with git's magic. Returns what is wrong with the text, or NULL. */
const char *pathspec_parse(struct pathspec *out, const char *directory, const char *text);

enum cover {
    COVERS_NOTHING,
    COVERS_PART, /* of a directory, perhaps */
    COVERS_ALL,
};

enum cover pathspecs_cover(const struct pathspecs *specs, const char *path, bool is_directory);

/* As arguments for git. */
const struct strings *pathspecs_for_git(const struct pathspecs *specs);

#endif
