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

/* Whether a pre-release is such as "dev" or "SNAPSHOT", and not such as "rc.1", which has a tag. */
bool dev_version_is_named(semver_text prerelease);

/* Whether a version such as 1.3.0-dev or 1.2.90 leads to a release that can follow `released`. */
bool dev_version_leads_on(const semver_version *declared, const semver_version *released);

/* Gives the version that semver.devVersion opens after a release. Returns false if there is none.
 */
bool dev_version_opened_by(semver_version *out, const struct series *series,
                           const struct tag *release);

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
