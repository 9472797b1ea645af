/* The notes of one version: where their range starts, and what day they have. */
#ifndef NEXT_VERSION_NOTES_H
#define NEXT_VERSION_NOTES_H

#include "next/next.h"
#include "next/notes.h"

/* A release's notes start after the release before it, and a pre-release's after any version. */
struct notes notes_of_tag(struct view *view, const struct tag *tag);

/* The same for the version that is about to be made, today. */
struct notes notes_of_next(struct view *view, const struct next *next);

#endif
