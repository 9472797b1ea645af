/* Release notes: the changes of a range, sorted into groups. */
#ifndef RELEASE_NOTES_H
#define RELEASE_NOTES_H

#include "release/changes.h"

enum note_group {
    NOTES_BREAKING,
    NOTES_FEATURES,
    NOTES_FIXES,
    NOTES_OTHER,
    NOTE_GROUPS,
};

struct note {
    const struct commit *commit;
    struct header header;
    semver_text body; /* of a breaking change, for body_take_breaking(); else empty */
};

struct notes {
    struct note *items;
    size_t count;
    size_t capacity;
};

/* One list for each group, newest first. What cancels out is left out, and so are plain merges. */
const struct notes *notes_collect(struct graph *graph, const struct settings *settings,
                                  const struct changes *changes);

#endif
