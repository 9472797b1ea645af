/* Release notes: the changes of a range, sorted into sections. */
#ifndef NEXT_NOTES_H
#define NEXT_NOTES_H

#include "abi/compare/compare.h"
#include "next/changes.h"
#include "next/next.h"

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
    semver_text body;    /* of a breaking change, for body_take_breaking(); else empty */
    const char *request; /* the number of its pull request, if a wrapper tells; else NULL */
    enum note_group group;
    const char *section; /* the group's title, unless a setting gives another */
};

/* Newest first. The caller frees `items`. */
struct notes {
    const char *from; /* these two name the ends of the range, and may be NULL */
    const char *to;
    const char *date; /* of the release `to`, as in "2031-12-24". NULL for any other range */
    struct strings dependencies; /* other components' tags that this release is the first to have */
    struct differences interface;
    struct note *items;
    size_t count;
    size_t capacity;
};

/*
 * Adds a note for each change that counts, but for plain merges. Those of a release, whose date
 * must be set, also leave out what means nothing to its users.
 */
void notes_add(struct notes *notes, struct graph *graph, const struct settings *settings,
               const struct changes *changes);

/* The titles that sections may have, in their order. */
const struct strings *notes_sections(const struct settings *settings);

/* A release's notes start after the release before it, and a pre-release's after any version. */
void notes_of_tag(struct notes *out, const struct view *view, const struct tag *tag);

/* The same for the version that is about to be made, today. */
void notes_of_next(struct notes *out, const struct view *view, const struct next *next);

#endif
