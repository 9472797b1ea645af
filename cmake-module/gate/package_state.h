/*
 * The facts that the CMake module has gathered about its packages. They decide nothing.
 *
 * In the input, the fields package, request, expected, loaded, used, candidate and dependency each
 * start a record, and the fields after one describe it. package_state.c has their names. Those of
 * the project come before the first package.
 */
#ifndef GATE_PACKAGE_STATE_H
#define GATE_PACKAGE_STATE_H

#include "gate/request.h"

/* One copy of a package: a candidate, or one that is in the build. */
struct copy {
    const char *location;
    const char *text;             /* its version as it reports it, or as its tag refines that */
    const semver_buffer *version; /* `text` as SemVer; NULL if that is empty or unreadable */
    const char *version_error;    /* why `version` is NULL */
    bool is_tagged;               /* `text` comes from a tag */

    /* Only for a copy in the build: */
    const char *loader; /* the index of the request that loaded it; "" for a plain call */
    bool is_unbound;    /* no range applies to it */

    /* Only for a candidate: */
    const char *source;         /* where it comes from, as the table in choose.c names that */
    const char *compat_version; /* of a CPS package, "" if it has none; NULL for any other */
    bool is_unsuitable;         /* its version file has set PACKAGE_VERSION_UNSUITABLE */
    bool is_incompatible;       /* its version file rejects find_package()'s own version */
    bool is_second_copy;        /* another directory's config file is loaded already */
};

struct copies {
    struct copy *items;
    size_t count;
    size_t capacity;
};

/* The search that the candidates are for. */
struct search {
    bool is_plain;        /* it is not a call of one of the module's commands */
    bool is_binding;      /* plain calls are held to the package's ranges */
    bool is_irreversible; /* the candidate is in the build, and cannot be reported as not found */
    bool has_pin;         /* the user has set <Pkg>_DIR */
    bool was_steered;     /* the gate had its chance to choose before anything was loaded */

    /* The version that a plain find_package() itself asks for. Each is "" if it names none. */
    const char *find_version; /* the lower end, if it is a range */
    const char *find_max;
    const char *find_text; /* the whole argument */
    bool find_excludes_max;
    bool find_is_exact;
};

/* Where a fetched package's versions are, and how their tags are named. */
struct origin {
    const char *url;    /* without credentials */
    const char *prefix; /* NULL accepts both "v" and no prefix */
    struct strings formats;
};

/* The commit at which a package is fetched. */
struct pin {
    const char *commit; /* NULL if there is no pin */
    const char *tag;
    const char *version;
};

/* What semver_fetch() knows of a package. */
struct fetch {
    struct origin origin;
    struct pin pin;       /* what this configure has added to the build */
    bool is_resolved;     /* `pin` was chosen from the remote's tags, and not read from the lock */
    bool is_updated;      /* SEMVER_UPDATE covers the package */
    bool is_named;        /* SEMVER_UPDATE names the package, and does not just say ALL */
    const char *tag_file; /* the output of `git-semver listed`; NULL if the tags were not listed */
};

struct package {
    const char *name;
    struct requests requests;
    struct requests expected; /* those of calls that are still to come */
    struct copies copies;     /* those in the build */
    struct copies candidates; /* in the order of the search */
    struct search search;
    struct fetch fetch;
};

/* A package that is fetched, or will be. */
struct dependency {
    const char *name;
    const char *sources;  /* its source directory; NULL until it is added */
    const char *new_lock; /* if it moves to another commit: the path of that commit's lock */
};

/* The top project, for semver_fetch(). */
struct project {
    const char *lock;  /* the path of semver.lock */
    const char *draft; /* where to write a changed lock; NULL to write none */
    const char *top;   /* CMAKE_SOURCE_DIR */
    const char *build; /* CMAKE_BINARY_DIR */
    struct {
        struct dependency *items;
        size_t count;
        size_t capacity;
    } dependencies;
};

/* The whole input: a list of packages, and the project. */
struct state {
    struct package *items;
    size_t count;
    size_t capacity;
    struct project project;
};

/* Parses the input, or dies at an unknown field. */
struct state *state_read(const char *input);

/* Returns the only package of the state, or dies. */
struct package *state_only_package(const struct state *state);

/* Returns the dependency of that name, ignoring case, or NULL. */
struct dependency *project_find_dependency(const struct project *project, const char *name);

#endif
