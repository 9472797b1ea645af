/* What the tags suggest that the settings lack. It is for announcing, never for making a tag. */
#ifndef DETECT_TAG_MISMATCH_H
#define DETECT_TAG_MISMATCH_H

#include "next/view.h"

struct doubt {
    enum {
        DOUBT_NONE,
        DOUBT_FOLLOWED,   /* there is no version tag, so the view follows those like `tag` */
        DOUBT_SKIPPED,    /* `tag` looks like a later release, but does not count as one */
        DOUBT_OFF_TRUNK,  /* `tag` is a later release, on a branch of its own */
        DOUBT_SUPERSEDED, /* `tag` looks like the latest release, but the current one is higher */
        DOUBT_SEVERAL,    /* `tag` is of one of several series, of which none is chosen */
    } kind;
    const struct tag *tag;
};

/* If no tag is a version, but others form one series, has the view follow those. */
struct doubt doubt_follow(const struct view **out, const struct view *view);

/* Whether other settings would give another current version. */
struct doubt doubt_current(const struct view *view, bool stable);

/* The latest release by all appearances, if the settings do not know it. Else NULL. */
const struct tag *doubt_unknown_release(struct graph *graph, const struct settings *settings);

#endif
