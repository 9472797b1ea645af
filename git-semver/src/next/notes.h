/* Release notes: the commits of a range, sorted into sections. */
#ifndef NEXT_NOTES_H
#define NEXT_NOTES_H

#include "abi/compare/compare.h"
#include "next/changes.h"
#include "next/next.h"

/* The built-in sections, which are also the arrays of the JSON output. */
enum note_group {
    NOTES_BREAKING,
    NOTES_FEATURES,
    NOTES_FIXES,
    NOTES_OTHER,
    NOTE_GROUPS,
};

/* One entry of the release notes. */
struct note {
    const struct commit *commit;
    struct header header;
    semver_text body;             /* the message's body if the change is breaking; else empty */
    const char *request;          /* the number of its pull request, or NULL */
    const struct strings *issues; /* those that it closes, such as "#34"; NULL if there are none */
    enum note_group group;
    /* The heading: the group's, unless semver.type.<type>.section gives another. */
    const char *section;
};

/* The notes of one range, newest first. It is a scratch list, for LIST_FREE(). */
struct notes {
    const char *from; /* the name of the range's start, or NULL */
    const char *to;   /* the name of its end, or NULL */
    const char *date; /* of the release `to`, as in "2031-12-24"; NULL if the range is no release */
    /* The tags of other components that this release is the first to include. */
    struct strings dependencies;
    struct differences interface;
    struct graph *graph; /* where the notes' commits can be read */
    struct note *items;
    size_t count;
    size_t capacity;
};

/*
 * Adds a note for each change that listings_decide() gives a line, except plain merges. If
 * `notes->date` is set, the notes are for publishing, and types such as "chore" are left out too.
 */
void notes_add(struct notes *notes, const struct view *view, const struct changes *changes);

/* Returns every heading that a section may have, in the order in which they are printed. */
const struct strings *notes_sections(const struct settings *settings);

/*
 * Fills in the notes of an existing tag. Those of a release start after the previous release, and
 * those of a pre-release after the previous version of any kind.
 */
void notes_of_tag(struct notes *out, const struct view *view, const struct tag *tag);

/* Like notes_of_tag(), for the version that is about to be tagged, dated today. */
void notes_of_next(struct notes *out, const struct view *view, const struct next *next);

#endif
