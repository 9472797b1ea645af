/* The files of a project that hold its version. */
#ifndef DETECT_VERSION_FILES_H
#define DETECT_VERSION_FILES_H

#include "detect/tag_settings.h"

struct file_search {
    const struct census *census;
    const struct family *family;  /* whose latest release the files must agree with */
    const char *directory;        /* "" for the top */
    const struct strings *others; /* the directories of components, which are left out */
    size_t unreadable;            /* counts the files that a partial clone lacks */
};

void advise_version_files(struct advices *out, struct file_search *search);

#endif
