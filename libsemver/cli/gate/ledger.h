/*
 * What the CMake module knows of its packages. It comes as one argument: fields `name=value`, each
 * after an ASCII record separator. A field belongs to the last one above it in this list.
 *
 *   package=NAME
 *     request=COMMAND     range=, written=, dialect=, prerelease=, lenient=, file=...
 *     found=LOCATION      a candidate: text=, objection=, tag=...
 *     loaded=LOCATION     a copy in the build that passed: text=, tag=..., loader=REQUEST
 *     used=LOCATION       one that no range binds: the same
 *     remedy=WORD         where the candidates came from; see wording.c
 */
#ifndef GATE_LEDGER_H
#define GATE_LEDGER_H

#include "support/keep.h"

#define FIELD_SEPARATOR '\x1e'

struct request {
    const char *command;
    const char *range;
    const char *written; /* the range in the call, which a packager may have replaced */
    const char *dialect; /* NULL to go by the range */
    bool includes_prereleases;
    bool allows_unknown;
    struct strings files; /* one of them should hold the call */
};

enum role {
    ROLE_FOUND,
    ROLE_LOADED,
    ROLE_USED,
};

struct copy {
    enum role role;
    const char *location;
    const char *declared;   /* its version, as it gives it */
    const char *text;       /* the same, or what its tag makes of that */
    semver_buffer *version; /* NULL if that is empty or unreadable */
    const char *reason;     /* why it will not do, one sentence a line; NULL if it will */
    bool objects;           /* the reason is the package's own */
    const char *loader;     /* the index of a request; NULL for a plain call */
};

struct package {
    const char *name;
    const char *remedy;
    struct {
        struct request *items;
        size_t count;
        size_t capacity;
    } requests;
    struct {
        struct copy *items;
        size_t count;
        size_t capacity;
    } copies;
};

struct ledger {
    struct package *items;
    size_t count;
    size_t capacity;
};

/* NULL if the text is no ledger. */
struct ledger *ledger_read(const char *text);

#endif
