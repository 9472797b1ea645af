/* Which commits get a line in the notes, so that a pull request is listed once. */
#ifndef NEXT_LISTING_H
#define NEXT_LISTING_H

#include "next/changes.h"

/* How the notes tell of one change. */
struct listing {
    /* The change whose line stands for it: itself, another of its pull request, or NULL for none.
     */
    const struct change *line;
    bool is_title; /* it is a merge whose title gets the line, whether or not that has a type */
};

/* The commits of a pull request that its title stands for. */
enum title_covers {
    TITLE_COVERS_REPEATS,   /* only those that say the same */
    TITLE_COVERS_FREE_FORM, /* also the free-form ones */
    TITLE_COVERS_ALL,       /* all but those that call for more than a title with a type */
};

/* Fills `listings`, which has an element for each change. */
void listings_decide(struct listing *listings, const struct changes *changes,
                     enum title_covers covers);

#endif
