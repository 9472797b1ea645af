/* Objects that have a file of their own. */
#ifndef REPO_DIRECT_LOOSE_H
#define REPO_DIRECT_LOOSE_H

#include "repo/object.h"

/* The object lasts until the next of these calls. It is missing if it is damaged. */
struct object loose_read(const char *objects_dir, const struct oid *oid);

/* The same for the file's bytes. */
struct object loose_parse(semver_text file);

#endif
