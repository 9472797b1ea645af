/* Which of the files that get included are public, and what users call them. */
#ifndef ABI_EXTRACT_HEADERS_H
#define ABI_EXTRACT_HEADERS_H

#include "dump_options.h"

/* How a file came to be included. */
struct inclusion {
    const char *path;     /* real */
    semver_text spelling; /* "<sys/types.h>", with its brackets or quotes */
    bool is_system;
    bool is_from_public;
};

bool header_is_public(const struct job *job, const struct inclusion *inclusion);

/* As in an #include, whatever directory the project is in. */
const char *header_name(const struct job *job, const char *path);

/* NULL if there is no such file. */
const char *real_path(const char *path);

#endif
