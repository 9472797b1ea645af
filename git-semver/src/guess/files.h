/* The files of a project that hold its version. */
#ifndef GUESS_FILES_H
#define GUESS_FILES_H

#include "guess/advice.h"

struct file_search {
    const struct census *census;
    const struct family *family;  /* whose latest release the files must agree with */
    const char *directory;        /* "" for the top */
    const struct strings *others; /* the directories of components, which are left out */
    size_t unreadable;            /* counts the files that a partial clone lacks */
};

void advise_version_files(struct advices *out, struct file_search *search);

#endif
