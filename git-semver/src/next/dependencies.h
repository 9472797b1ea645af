/* <component>.dependsOn: a release of one component calls for a patch of another. */
#ifndef NEXT_DEPENDENCIES_H
#define NEXT_DEPENDENCIES_H

#include "next/view.h"

/*
 * For each dependency of the view's series, its highest tag that the tip has, unless `base` has
 * that too. `alongside` may be NULL, or have for each component the tag that it is about to get, or
 * NULL.
 */
struct strings dependencies_since(const struct view *view, struct commit *base, bool prereleases,
                                  const char *const *alongside);

#endif
