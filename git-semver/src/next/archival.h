/* Parsing the .git_archival.txt that `git archive` fills in. */
#ifndef NEXT_ARCHIVAL_H
#define NEXT_ARCHIVAL_H

#include "tags/naming.h"

/* The version information of an archive. */
struct archival {
    const char *description; /* the output of `git describe`; may be empty */
    struct tag base;    /* the highest version tag that the file names; its name is NULL if none */
    size_t distance;    /* the number of commits since `base` */
    const char *commit; /* the abbreviated ID in the description, or "" */
};

/* Parses the contents of a .git_archival.txt. Any text is accepted. */
struct archival archival_read(semver_text contents, const struct naming *naming);

#endif
