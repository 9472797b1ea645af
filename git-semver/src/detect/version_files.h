/* Detecting the files that hold a project's version. */
#ifndef DETECT_VERSION_FILES_H
#define DETECT_VERSION_FILES_H

#include "detect/release_sample.h"
#include "detect/tag_settings.h"

/* Where to look for version files. */
struct file_search {
    struct release_sample *sample;
    const struct sampled_release *latest; /* the release that the files must agree with */
    const char *directory;                /* "" for the top */
    const struct strings *others;         /* the directories of components, which are left out */
};

/* Adds a versionFile setting for each known kind of file that agrees with the latest release. */
void detect_version_files(struct detected_settings *out, const struct file_search *search);

#endif
