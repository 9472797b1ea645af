/* Versions that someone names: on the command line, or in a footer. */
#ifndef RELEASE_NAMED_H
#define RELEASE_NAMED_H

#include "release/changes.h"

/* Reads a tag's name or a plain version. */
bool named_version(semver_version *out, semver_error *error, const struct series *series,
                   const char *word);

struct release_as {
    struct commit *commit; /* NULL if there is no such footer */
    const char *value;
};

/* The newest "Release-As:" among the changes, but for those that name another series' tag. */
struct release_as find_release_as(struct graph *graph, const struct settings *settings,
                                  const struct series *series, const struct changes *changes);

#endif
