/* Refs as git has always stored them: a file each, and the rest in `packed-refs`. */
#ifndef REPO_REF_FILES_H
#define REPO_REF_FILES_H

#include "repo/repo.h"

/* False unless the ref has a valid name, and a file that holds just an object's name. */
bool loose_ref_read(struct oid *out, const struct repo *repo, const char *full_name);

/* The same for the file's bytes. */
bool loose_ref_parse(struct oid *out, semver_text file, size_t oid_size);

/* Appends the packed refs whose names start with `prefix`. False if the file is in any way odd. */
bool packed_refs_read(struct refs *out, const struct repo *repo, const char *prefix);

/* The same for the file's bytes. */
bool packed_refs_parse(struct refs *out, semver_text file, const char *prefix, size_t oid_size);

#endif
