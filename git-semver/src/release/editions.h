/* The notes of one release: where its range starts, and what day it has. */
#ifndef RELEASE_EDITIONS_H
#define RELEASE_EDITIONS_H

#include "release/next.h"
#include "release/notes.h"

/* A release's notes start after the release before it, and a pre-release's after any version. */
struct notes edition_of_tag(struct view *view, const struct tag *tag);

/* The same for the version that is about to be made, today. */
struct notes edition_of_next(struct view *view, const struct next *next);

#endif
