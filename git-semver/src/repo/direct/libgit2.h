/*
 * What the module in git-semver/libgit2/ offers. With all that libgit2 links, loading it takes
 * longer than most commands do, so that is put off until it pays.
 */
#ifndef REPO_DIRECT_LIBGIT2_H
#define REPO_DIRECT_LIBGIT2_H

#include "repo/object.h"

struct libgit2_module {
    /* Makes the packs of a directory readable. They must be of SHA-1. */
    bool (*add_packs)(const char *objects_dir);

    /* The object lasts until the next read. */
    struct object (*read)(const struct oid *oid);
};

/* Its only export. The number changes with the struct, and with those that it uses. */
extern const struct libgit2_module git_semver_libgit2_1;

#endif
