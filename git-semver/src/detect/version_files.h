/* Detecting the files that hold a project's version. */
#ifndef DETECT_VERSION_FILES_H
#define DETECT_VERSION_FILES_H

#include "detect/tag_settings.h"

/* Where detect_version_files() looks. */
struct file_search {
    const struct tag_survey *survey;
    const struct tag_group *group; /* the files must agree with its latest release */
    const char *directory;         /* where the search starts; "" for the top of the repository */
    const struct strings *others;  /* the directories of components, which are skipped */
    size_t unreadable;             /* receives the number of files that a partial clone lacks */
};

/* Adds a versionFile for each file that declares the version of the latest release. */
void detect_version_files(struct detected_settings *out, struct file_search *search);

#endif
