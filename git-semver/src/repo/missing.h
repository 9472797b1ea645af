/* Why an object cannot be read, and how to get it. */
#ifndef REPO_MISSING_H
#define REPO_MISSING_H

#include "repo/repo.h"

/* Dies if the object may be there, in a file that this user may not read. */
void missing_check_permissions(const struct repo *repo, const struct oid *oid);

/* Hints for one object, and for all the trees, that a partial clone may lack. */
const char *missing_object_hint(const struct oid *oid);
const char *missing_trees_hint(void);

#endif
