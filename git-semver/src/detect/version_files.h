/* The files of a project that hold its version. */
#ifndef DETECT_VERSION_FILES_H
#define DETECT_VERSION_FILES_H

#include "detect/tag_settings.h"

struct file_search {
    const struct tag_survey *survey;
    const struct tag_group *group; /* whose latest release the files must agree with */
    const char *directory;         /* "" for the top */
    const struct strings *others;  /* the directories of components, which are left out */
    size_t unreadable;             /* counts the files that a partial clone lacks */
};

void detect_version_files(struct detected_settings *out, struct file_search *search);

#endif
