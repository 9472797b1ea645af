/* What a release will write into the work tree. Nothing is written here. */
#ifndef RELEASE_EDITS_H
#define RELEASE_EDITS_H

#include "next/view.h"

struct edit {
    const char *path;   /* from the top */
    bool exists;        /* else the next two are empty */
    semver_text stored; /* as it is on disk */
    semver_text before; /* that, in UTF-8 and without a byte-order mark */
    semver_text after;
};

struct edits {
    struct edit *items;
    size_t count;
    size_t capacity;
    struct strings warnings;
};

/* Each ends the program if a file has no place for that, or could not be written. Unless someone
 * `has_chosen` the version, a file that declares a higher one does so too. */
void edits_set_version(struct edits *edits, const struct view *view, const struct tag *tag,
                       bool has_chosen);
void edits_add_notes(struct edits *edits, const struct view *view, const struct tag *tag,
                     semver_text notes);

/* Drops those that change nothing, as for a version that was set by hand. */
void edits_drop_unchanged(struct edits *edits);

/* The new contents, in the file's own encoding. */
semver_text edit_encoded(const struct edit *edit);

#endif
