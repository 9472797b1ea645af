/* Which included files are public headers, and how users name them. */
#ifndef ABI_EXTRACT_HEADERS_H
#define ABI_EXTRACT_HEADERS_H

#include "util/arena.h"

/* What the user asked `abi dump` to read. */
struct dump_options {
    struct strings headers;     /* the real path of each --header */
    struct strings directories; /* the real path of each --header-dir */
    bool is_cxx;
    const char *library;  /* the shared library or archive, or NULL */
    struct strings flags; /* for the compiler */
};

/* How a file came to be included. */
struct inclusion {
    const char *path;     /* the file's real path */
    semver_text spelling; /* as in the #include, with its brackets or quotes */
    bool is_system;       /* found in a system directory */
    bool is_from_public;  /* included by a public header */
};

/* Whether the included file is part of the library's interface. */
bool header_is_public(const struct dump_options *options, const struct inclusion *inclusion);

/* Returns a header's name as an #include would give it, wherever the project is checked out. */
const char *header_name(const struct dump_options *options, const char *path);

/* Like realpath(), into the arena. Returns NULL, with errno set, on failure. */
const char *real_path(const char *path);

#endif
