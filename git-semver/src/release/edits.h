/* Preparing a release's changes to files in memory. Nothing is written here. */
#ifndef RELEASE_EDITS_H
#define RELEASE_EDITS_H

#include "next/next.h"

/* The change to one file. */
struct edit {
    const char *path;   /* from the top of the work tree */
    bool exists;        /* if false, `stored` and `before` are empty */
    semver_text stored; /* the bytes on disk */
    semver_text before; /* `stored` as UTF-8, without a byte-order mark */
    semver_text after;  /* the new contents, in the same form as `before` */
};

/* The changes to all files of a release. */
struct edits {
    struct edit *items;
    size_t count;
    size_t capacity;
    struct strings warnings; /* for the command to print */
};

/*
 * Returns the edit of a file, whose `after` the caller changes. The pointer lasts until the next
 * call. Exits if the file cannot be written, with a hint that names the setting `key`.
 */
struct edit *edits_open(struct edits *edits, const struct view *view, const char *path,
                        const char *key);

/*
 * Sets the tag's version in each semver.versionFile. Exits if a file is not writable or has no
 * place for it, or, unless the user `has_chosen` the version, if it declares a higher one that is
 * no development version.
 */
void edits_set_version(struct edits *edits, const struct view *view, const struct tag *tag,
                       bool has_chosen);

/* Removes the edits that change nothing, as when the version was set by hand. */
void edits_drop_unchanged(struct edits *edits);

/* Returns the new contents in the file's original encoding. */
semver_text edit_encoded(const struct edit *edit);

#endif
