/* Noticing that a maintenance branch is about to pass a release that it lacks. */
#ifndef DETECT_MAINTENANCE_H
#define DETECT_MAINTENANCE_H

#include "next/next.h"

/*
 * Returns a release of a later major or minor version than the current one, which the tip lacks
 * and `next` would rise above. Returns NULL if there is none, if the level or version was named, or
 * if the tip is on the trunk from which that release was cut.
 */
const struct tag *maintenance_passed_release(const struct view *view, const struct next *next);

#endif
