/* Running the user's compiler on the headers, in a temporary directory that goes when we end. */
#ifndef ABI_EXTRACT_COMPILER_H
#define ABI_EXTRACT_COMPILER_H

#include "dump_options.h"

/*
 * The preprocessed headers, with their #define and #include lines. Headers often hold more for one
 * compiler than for another, so in C each poses as the same old GCC, unless they refuse that.
 */
semver_text compiler_preprocess(const struct job *job);

/* A name whose type the object is to have, as that of PROBE_PREFIX and its index. */
struct probe {
    const char *name;
    bool is_refused; /* by the compiler, as when it is overloaded */
};

#define PROBE_PREFIX "semver_probe_"

/* Returns the path of an object with debug information on all types. */
const char *compiler_compile(const struct job *job, struct probe *probes, size_t count,
                             bool is_clang);

#endif
