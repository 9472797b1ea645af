/* Allocating the strings that callers free with semver_string_free(). */
#ifndef SEMVER_ALLOCATE_H
#define SEMVER_ALLOCATE_H

#include "writer.h"

/*
 * Calls `write` twice, to measure the text and to fill a malloc()ed string, which it stores in
 * `*out`. Returns the error of `write`, or SEMVER_ERROR_MEMORY.
 */
semver_status semver__write_string(char **out, semver_error *error,
                                   semver_status (*write)(struct writer *out, semver_error *error,
                                                          const void *context),
                                   const void *context);

#endif
