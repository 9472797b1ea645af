/* Why an object cannot be read, and how to get it. */
#ifndef REPO_MISSING_H
#define REPO_MISSING_H

#include "repo/repo.h"

/* Dies with "Permission denied" if a file that could hold the object cannot be read. */
void missing_check_permissions(const struct repo *repo, const struct oid *oid);

/* Returns hints on how to get an object that a partial clone may lack. */
const char *missing_object_hint(const struct oid *oid);

/* Returns hints on how to get all the trees that a partial clone may lack. */
const char *missing_trees_hint(void);

#endif
