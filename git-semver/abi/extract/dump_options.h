/* What the user asked `abi dump` to read. */
#ifndef ABI_EXTRACT_DUMP_OPTIONS_H
#define ABI_EXTRACT_DUMP_OPTIONS_H

#include "util/arena.h"

struct dump_options {
    struct strings headers;     /* the real path of each --header */
    struct strings directories; /* the real path of each --header-dir */
    bool is_cxx;
    const char *library;  /* the shared library or archive, or NULL */
    struct strings flags; /* for the compiler */
};

#endif
