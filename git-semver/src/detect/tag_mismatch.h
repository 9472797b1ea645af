/* What the tags suggest that the settings lack. It is for announcing, never for making a tag. */
#ifndef DETECT_TAG_MISMATCH_H
#define DETECT_TAG_MISMATCH_H

#include "next/view.h"

struct tag_mismatch {
    enum {
        MISMATCH_NONE,
        MISMATCH_GUESSED,    /* there is no version tag, so the view follows those like `tag` */
        MISMATCH_SKIPPED,    /* `tag` looks like a later release, but does not count as one */
        MISMATCH_OFF_TRUNK,  /* `tag` is a later release, on a branch of its own */
        MISMATCH_SUPERSEDED, /* `tag` looks like the latest release, but the current one is higher
                              */
        MISMATCH_SEVERAL_SERIES, /* `tag` is of one of several series, of which none is chosen */
    } kind;
    const struct tag *tag;
};

/* If no tag is a version, but others form one series, has the view follow those. */
struct tag_mismatch tag_mismatch_guess_view(const struct view **out, const struct view *view);

/* Whether other settings would give another current version. */
struct tag_mismatch tag_mismatch_find(const struct view *view, bool stable);

/* The latest release by all appearances, if the settings do not know it. Else NULL. */
const struct tag *tag_mismatch_unknown_release(struct graph *graph,
                                               const struct settings *settings);

#endif
