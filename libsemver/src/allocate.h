/* The strings that callers get, and free. */
#ifndef SEMVER_ALLOCATE_H
#define SEMVER_ALLOCATE_H

#include "writer.h"

/* Runs `write` twice, to measure and to fill, and hands over the allocated result. */
semver_status semver__write_string(char **out, semver_error *error,
                                   semver_status (*write)(struct writer *out, semver_error *error,
                                                          const void *context),
                                   const void *context);

#endif
