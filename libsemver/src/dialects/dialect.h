/* A dialect is a grammar that turns text into terms, and a row that says how to take them. */
#ifndef SEMVER_DIALECT_H
#define SEMVER_DIALECT_H

#include "term/term.h"
#include "version/parse.h"

/* Receives a range: terms, which all must hold, and then the end of their alternative. */
struct sink {
    void (*term)(struct sink *sink, const struct term *term);
    void (*end_alternative)(struct sink *sink);
};

enum prerelease_rule {
    PRERELEASES_BY_PRECEDENCE,
    PRERELEASES_IF_NAMED, /* by a comparator of the same alternative, with the same X.Y.Z */
    PRERELEASES_NEVER,
};

struct dialect {
    const char *name;
    semver_status (*read_version)(semver_version *out, struct scanner *s, unsigned flags);
    semver_status (*read_range)(struct scanner *s, struct sink *sink, unsigned flags);
    enum prerelease_rule prereleases; /* without SEMVER_INCLUDE_PRERELEASE */
    char order;
    const char *conjunction; /* written between terms */
};

extern const struct dialect semver__npm, semver__salve, semver__stoiridh, semver__sbt,
    semver__cmake;

/* Checks the arguments that choose a grammar, and gives its row. */
semver_status semver__dialect_for(const struct dialect **out, semver_error *error,
                                  semver_dialect dialect, unsigned flags);

static inline enum prerelease_rule dialect_prerelease_rule(const struct dialect *dialect,
                                                           unsigned flags)
{
    return flags & SEMVER_INCLUDE_PRERELEASE ? PRERELEASES_BY_PRECEDENCE : dialect->prereleases;
}

#endif
