/*
 * Noticing that the settings do not fit the tags. A mismatch causes a warning, or stops a command;
 * no tag is ever created from a guess.
 */
#ifndef DETECT_TAG_MISMATCH_H
#define DETECT_TAG_MISMATCH_H

#include "next/view.h"

/* A sign that other settings would give another current version, and the tag that shows it. */
struct tag_mismatch {
    enum {
        MISMATCH_NONE,
        MISMATCH_GUESSED, /* there is no version tag, so the view uses the tags named like `tag` */
        MISMATCH_SKIPPED, /* `tag` looks like a later release, but does not count as one */
        MISMATCH_OFF_TRUNK,      /* `tag` is a later release, on a branch that was not merged */
        MISMATCH_SUPERSEDED,     /* `tag` looks like the latest release, but a higher one counts */
        MISMATCH_SEVERAL_SERIES, /* `tag` is from one of several series, and none is chosen */
        MISMATCH_RENAMED, /* no tag has the prefix or format that is set; `tag` was the latest */
    } kind;
    const struct tag *tag;
};

/*
 * If the view has no version tag, but other tags form one series, sets `*out` to a view of those
 * and returns MISMATCH_GUESSED. Otherwise sets `*out` to `view`.
 */
struct tag_mismatch tag_mismatch_guess_view(const struct view **out, const struct view *view);

/* Looks for a sign that other settings would change the result of view_current(). */
struct tag_mismatch tag_mismatch_find(const struct view *view, bool stable);

/* Returns the tag that looks like the latest release, if the settings reject it; else NULL. */
const struct tag *tag_mismatch_unknown_release(struct graph *graph,
                                               const struct settings *settings);

#endif
