/* Running the user's compiler on the headers, in a temporary directory that is removed at exit. */
#ifndef ABI_EXTRACT_COMPILER_H
#define ABI_EXTRACT_COMPILER_H

#include "headers.h"

/*
 * Returns the preprocessed headers with their #define and #include lines, or dies. Headers often
 * declare more for one compiler than for another, so for C every compiler poses as the same old
 * GCC, unless the headers then fail.
 */
semver_text compiler_preprocess(const struct dump_options *options);

/*
 * A declaration whose type is wanted. It is compiled as a pointer to that type, which is named
 * PROBE_PREFIX followed by the probe's index.
 */
struct probe {
    const char *name;
    bool is_rejected; /* the compiler cannot give its type, as for an overloaded function */
};

#define PROBE_PREFIX "semver_probe_"

/*
 * Compiles the headers and the probes, or dies. Returns the path of an object file with debug
 * information for all types.
 */
const char *compiler_compile(const struct dump_options *options, struct probe *probes, size_t count,
                             bool is_clang);

#endif
