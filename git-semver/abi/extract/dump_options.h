/* What is to be dumped. */
#ifndef ABI_EXTRACT_JOB_H
#define ABI_EXTRACT_JOB_H

#include "util/arena.h"

struct job {
    struct strings headers;     /* these two as real paths */
    struct strings directories; /* of the public headers, if they are not those of `headers` */
    bool is_cxx;
    const char *library; /* may be NULL */
    struct strings flags;
};

#endif
