/* A range, as a call of the CMake module asks for it. */
#ifndef GATE_REQUEST_H
#define GATE_REQUEST_H

#include "util/arena.h"

struct request {
    const char *command;
    const char *range;
    const char *written; /* the range in the call, which a packager may have replaced */
    const char *dialect; /* NULL to go by the range */
    bool includes_prereleases;
    bool allows_unknown;
    struct strings files; /* one of them should hold the call */
    const char *by;       /* in a lock: the package or the file that asks */
};

struct requests {
    struct request *items;
    size_t count;
    size_t capacity;
};

semver_dialect request_dialect(const struct request *request);

/* Whether it or an alternative is empty: "anything" to npm, but in CMake an unset variable. */
bool request_is_blank(const struct request *request);

/* Whether a packager has replaced what the calls ask for. */
bool requests_are_overridden(const struct requests *requests);

/* The caller frees it. NULL if the dialect is unknown, the range blank, or else as `error` says. */
semver_range *request_parse(semver_error *error, const struct request *request);

/* False also if either is malformed. */
bool request_admits(const struct request *request, const char *version);

#endif
