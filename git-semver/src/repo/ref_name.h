/* What git-check-ref-format(1) forbids in a ref's name, worded for tags. */
#ifndef REPO_REF_NAME_H
#define REPO_REF_NAME_H

/* Why no tag can start with `prefix`, or NULL. */
const char *prefix_fault(const char *prefix);

/* Why no tag can have that name, or NULL. */
const char *name_fault(const char *name);

#endif
