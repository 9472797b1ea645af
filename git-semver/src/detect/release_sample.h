/* A few recent releases of a project, and their files, as evidence for what a release changes. */
#ifndef DETECT_RELEASE_SAMPLE_H
#define DETECT_RELEASE_SAMPLE_H

#include "tags/list.h"
#include "util/table.h"
#include "version_file/version_line.h"

enum {
    SAMPLE_RECENT_STEPS = 4,   /* a sample starts with this many steps between releases, in a row */
    SAMPLE_MAX_UNREADABLE = 8, /* past this many files that cannot be read, no more are tried */
};

struct sampled_release {
    struct commit *commit;
    struct template_values values;
    semver_level step; /* from the next one in the sample; NONE if releases between are left out */
};

struct release_sample {
    struct graph *graph;
    struct commit *tip;
    /* Highest first, with no pre-releases: the latest few, and both sides of earlier large steps.
     */
    struct sampled_release *items;
    size_t count;
    size_t capacity;
    const struct sampled_release *prerelease; /* the highest among or above those, or NULL */
    struct table files;                       /* the cache of release_sample_file() */
    struct table renames;                     /* the cache of release_sample_follow() */
    struct table old_paths; /* for a path at the tip, what it was called in some release */
    size_t unreadable;      /* counts the files that could not be read, as in a partial clone */
};

/* Samples `tags`, which has the highest first, from `latest` down. `latest` may be a pre-release.
 */
struct release_sample *release_sample_new(struct graph *graph, struct commit *tip,
                                          const struct tags *tags, const struct tag *latest);

/*
 * Returns the path at the tip of a file of `commit`, or NULL if it has been deleted. If it has been
 * renamed, release_sample_file() from now on finds it under its new path in older commits too.
 */
const char *release_sample_follow(struct release_sample *sample, const struct commit *commit,
                                  const char *path);

/* Returns a file of a commit as UTF-8. It is empty if the file is absent, or is not text. */
semver_text release_sample_file(struct release_sample *sample, const struct commit *commit,
                                const char *path);

#endif
