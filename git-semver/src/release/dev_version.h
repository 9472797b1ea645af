/* semver.devVersion: the commit after a release, which opens the next version in the files. */
#ifndef RELEASE_DEV_VERSION_H
#define RELEASE_DEV_VERSION_H

#include "release/edits.h"

/*
 * Returns the development version that follows the release `next`, in place of that release.
 * Returns NULL if semver.devVersion is not set, or for a pre-release. Exits if the template does
 * not give a version above the release.
 */
const struct next *dev_version_after(const struct series *series, const struct next *next);

/* Whether the files may be above `next`, because the release before has opened a higher version. */
bool dev_version_is_ahead(const struct series *series, const struct next *next);

/* Returns edits that change nothing yet, and that start from the results of `earlier`. */
struct edits edits_following(const struct edits *earlier);

/*
 * Writes a result of dev_version_after() into the version files and lines. Lines with libtool's
 * numbers or the tag's name stay, since only a release has those. Exits as edits_set_version()
 * does.
 */
void edits_set_dev_version(struct edits *edits, const struct view *view, const struct next *dev);

#endif
