/* The parts of git-semver that are installed out of sight, and that only some commands need. */
#ifndef BASE_LIBEXEC_H
#define BASE_LIBEXEC_H

/* The path of one of them, or NULL if it is not there. */
const char *libexec_find(const char *name);

#endif
