/* What the preprocessor makes of the headers. */
#ifndef ABI_EXTRACT_UNIT_H
#define ABI_EXTRACT_UNIT_H

#include "dump_options.h"
#include "macros.h"

struct unit {
    struct table files;     /* by their real paths; for unit_is_public() */
    struct strings headers; /* the public ones, by their real paths */
    struct strings aliases; /* the files that their #line directives name */
    struct table macros;    /* of struct macro: all that are defined at the end */
    struct {
        struct macro **items; /* that public headers define, but for include guards. Some may be
                                 undefined since */
        size_t count;
        size_t capacity;
    } own_macros;
    struct tokens code; /* of the public headers */
};

struct unit *unit_read(const struct job *job, semver_text preprocessed);

/* Takes a file's name as the debug information has it. */
bool unit_is_public(const struct unit *unit, const char *name);

bool unit_defines(const struct unit *unit, const char *macro);

/* How often the public code has that token. */
size_t unit_mentions(const struct unit *unit, const char *token);

#endif
