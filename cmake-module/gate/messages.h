/* The gate's error messages. Each is in the arena. */
#ifndef GATE_MESSAGES_H
#define GATE_MESSAGES_H

#include "gate/package_state.h"

/* A copy, and why it was not accepted. */
struct rejected {
    const struct copy *copy;
    const char *reason;  /* one sentence a line */
    bool is_for_version; /* the ranges reject it, and not the package itself or find_package() */
};

/*
 * Returns "<file>:<line>" for the call that made the request for the named package. CMake tells
 * only the file, so the line is looked up there. If several calls match equally well, each line is
 * given; if none does, only the file.
 */
const char *call_site_find(const struct request *request, const char *name);

/* Appends a line for each of the package's ranges, with the file and line that asked for it. */
void message_add_requests(struct buffer *out, const struct package *package, const char *indent);

/* Says which bounds of the range keep the version out. */
const char *message_out_of_range(const semver_version *version, const semver_range *range);

/* Says that the package's ranges have no version in common. */
const char *message_disjoint_ranges(const struct package *package);

/* Says that a range excludes a copy that is in the build already. */
const char *message_loaded_copy_excluded(const struct package *package, struct rejected loaded);

/*
 * Says that no candidate is acceptable. `rejected` has an item for each. In `hint`, an @ stands for
 * the package's name.
 */
const char *message_no_candidate(const struct package *package, const struct rejected *rejected,
                                 const char *hint);

#endif
