/* Running the user's compiler on the headers, in a temporary directory that is removed at exit. */
#ifndef ABI_EXTRACT_COMPILER_H
#define ABI_EXTRACT_COMPILER_H

#include "declarations.h"
#include "headers.h"

/*
 * Returns the preprocessed headers with their #define and #include lines, or dies. Headers often
 * declare more for one compiler than for another, so for C every compiler poses as the same old
 * GCC, unless the headers then fail.
 */
semver_text compiler_preprocess(const struct dump_options *options);

/* A probe is a pointer to a declaration's type. Its name is this and the declaration's index. */
#define PROBE_PREFIX "semver_probe_"

/*
 * Compiles the headers and a probe for each declaration, or dies. Returns the path of an object
 * file with debug information for all types.
 */
const char *compiler_compile(const struct dump_options *options,
                             const struct declarations *declarations, bool is_clang);

#endif
