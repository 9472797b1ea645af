/* Versions that someone names: on the command line, or in a footer. */
#ifndef NEXT_NAMED_H
#define NEXT_NAMED_H

#include "next/view.h"

/* Reads a tag's name or a plain version. */
bool named_version(semver_version *out, semver_error *error, const struct series *series,
                   const char *word);

struct release_as {
    struct commit *commit; /* NULL if there is no such footer */
    const char *value;
};

/*
 * The newest "Release-As:" after `base` that is for the series: by naming its tag, or by a version
 * in a commit within its paths. `changes` are those of the series.
 */
struct release_as find_release_as(const struct view *view, struct commit *base,
                                  const struct changes *changes);

#endif
