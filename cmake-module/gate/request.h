/* A request: the range that one call of a CMake command asks for. */
#ifndef GATE_REQUEST_H
#define GATE_REQUEST_H

#include "util/arena.h"

struct request {
    const char *command; /* the CMake command, such as "semver_require" */
    const char *range;
    const char *written; /* the range in the call; `range` differs under SEMVER_OVERRIDE_<Pkg> */
    const char *dialect; /* NULL for the default: cmake if the range has "...", and else npm */
    bool includes_prereleases;
    bool allows_unknown;  /* ALLOW_UNKNOWN_VERSION was given */
    struct strings files; /* the CMake files that may contain the call */
    const char *by;       /* in a lock: the package or the file that made the request */
};

struct requests {
    struct request *items;
    size_t count;
    size_t capacity;
};

/* Returns the dialect in which the request's range is read. */
semver_dialect request_dialect(const struct request *request);

/*
 * Parses the request's range, which lasts as long as the arena. Returns NULL if the dialect is
 * unknown, or the range is malformed or has an empty alternative.
 */
const semver_range *request_parse(const struct request *request);

/* Like request_parse(), but dies with a message that starts with `subject` instead of failing. */
const semver_range *request_parse_or_die(const struct request *request, const char *subject);

/* Returns the versions that are in both ranges, or dies. The result lasts as long as the arena. */
const semver_range *range_intersect(const semver_range *a, const semver_range *b);

/* Returns the versions that every request accepts. Dies as request_parse_or_die() does. */
const semver_range *requests_intersect(const struct requests *requests, const char *subject);

/* Returns whether SEMVER_OVERRIDE_<Pkg> has replaced the range of any of the requests. */
bool requests_are_overridden(const struct requests *requests);

#endif
