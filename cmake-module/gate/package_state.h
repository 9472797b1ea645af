/*
 * What the CMake module knows of its packages. It comes as one argument: fields `name=value`, each
 * after an ASCII record separator. A field belongs to the last one above it in this list.
 *
 *   package=NAME
 *     request=COMMAND     range=, written=, dialect=, prerelease=, allow-unknown=, file=...
 *     found=LOCATION      a candidate: text=, objection=, tag=...
 *     loaded=LOCATION     a copy in the build that passed: text=, tag=..., loader=REQUEST
 *     used=LOCATION       one that no range binds: the same
 *     remedy=WORD         where the candidates came from; see wording.c
 *
 * semver_fetch() adds these, the first two groups before any package:
 *
 *   lock=PATH             the project's: top=DIRECTORY, build=DIRECTORY, draft=PATH
 *   dependency=NAME       one that is or will be fetched: sources=DIRECTORY, renewed=LOCK
 *   package=NAME
 *     url=URL             without credentials: prefix=, format=...
 *     commit=COMMIT       what this run has added: commit-tag=, commit-version=, resolved=
 *     update=HOW          "named" or "all"
 *     listing=PATH        its tags, as `git-semver listed` wrote them
 *     foreseen=COMMAND    a call that is still to come, with the fields of a request
 */
#ifndef GATE_PACKAGE_STATE_H
#define GATE_PACKAGE_STATE_H

#include "gate/request.h"
#include "internal/protocol.h"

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

/* Where a package's versions are, and how their tags are named. */
struct origin {
    const char *url;
    const char *prefix; /* NULL takes both "v" and none */
    struct strings formats;
};

struct pin {
    const char *commit; /* NULL if there is no pin */
    const char *tag;
    const char *version;
};

enum update {
    UPDATE_NONE,
    UPDATE_ALL,
    UPDATE_NAMED,
};

struct fetching {
    struct origin origin;
    struct pin pin;
    bool is_resolved; /* the pin comes from this run's listing */
    enum update update;
    const char *listing;
    struct requests foreseen;
};

struct package {
    const char *name;
    const char *remedy;
    struct requests requests;
    struct fetching fetching;
    struct {
        struct copy *items;
        size_t count;
        size_t capacity;
    } copies;
};

struct dependency {
    const char *name;
    const char *sources; /* NULL until it is added */
    const char *renewed; /* if this run gives it another commit: that one's lock, or "" */
};

struct project {
    const char *lock;
    const char *draft; /* where to write a changed lock, or NULL */
    const char *top;
    const char *build;
    struct {
        struct dependency *items;
        size_t count;
        size_t capacity;
    } dependencies;
};

struct ledger {
    struct package *items;
    size_t count;
    size_t capacity;
    struct project project;
};

/* Names ignore case. NULL if there is none. */
struct dependency *project_dependency(const struct project *project, const char *name);

/* Prints one field of an answer, which has the form of a ledger. NULL is left out. */
void answer(const char *name, const char *value);

/* NULL if the text is no ledger. */
struct ledger *ledger_read(const char *text);

#endif
