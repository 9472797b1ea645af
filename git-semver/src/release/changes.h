/* The commits between two points of history, and the release that they call for. */
#ifndef RELEASE_CHANGES_H
#define RELEASE_CHANGES_H

#include "release/message.h"
#include "release/settings.h"

struct change {
    struct commit *commit;
    semver_level level;
    bool cancelled; /* it and its revert are both in the range, so its level is none */
    bool restored;  /* a revert of it was reverted, so that older ones do not count */
};

/* Newest first. The caller frees `items`. */
struct changes {
    struct change *items;
    size_t count;
    size_t capacity;
    semver_level level; /* the highest */
    bool sure;          /* false if the range crosses the boundary of a shallow clone */
};

/* The commits that `tip` has and `base` has not, within `paths` if any. Either may be NULL. */
struct changes changes_between(struct graph *graph, const struct settings *settings,
                               const struct strings *paths, struct commit *base,
                               struct commit *tip);

/* Just how many of them there are, without reading a message. */
bool changes_count(size_t *out, struct graph *graph, const struct strings *paths,
                   struct commit *base, struct commit *tip);

/* What a header calls for by itself. */
semver_level header_level(const struct settings *settings, const struct header *header);

/* The step from `base` that a level asks for: on 0.x, a breaking change is minor. */
semver_level level_from(const struct settings *settings, const semver_version *base,
                        semver_level level);

#endif
