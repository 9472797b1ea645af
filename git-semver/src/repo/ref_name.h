/* What git-check-ref-format(1) forbids in a ref's name, worded for tags. */
#ifndef REPO_REF_NAME_H
#define REPO_REF_NAME_H

/* Returns why no tag's name can start with `prefix`, or NULL if one can. */
const char *tag_prefix_error(const char *prefix);

/* Returns why `name` is invalid for a tag, or NULL if it is valid. */
const char *tag_name_error(const char *name);

#endif
