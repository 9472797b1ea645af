/* What `git archive` wrote into a .git_archival.txt: the tags on the commit, and a description. */
#ifndef NEXT_ARCHIVAL_H
#define NEXT_ARCHIVAL_H

#include "tags/naming.h"

struct archival {
    const char *description; /* as `git describe` gave it; may be empty */
    struct tag base;         /* its name is NULL if the file names no version tag */
    size_t distance;
    const char *commit;
};

struct archival archival_read(semver_text contents, const struct naming *naming);

#endif
