/* A dialect is a parser that turns a range into terms, and the rules for matching them. */
#ifndef SEMVER_DIALECT_H
#define SEMVER_DIALECT_H

#include "term/term.h"
#include "version/parse.h"

/* The callbacks that receive a parsed range: for each alternative its terms, and then its end. */
struct sink {
    void (*term)(struct sink *sink, const struct term *term);
    void (*end_alternative)(struct sink *sink);
};

/* Which pre-releases within its bounds a range admits. */
enum prerelease_rule {
    PRERELEASES_BY_PRECEDENCE,
    PRERELEASES_IF_NAMED, /* only if a comparator of the same alternative has one of that X.Y.Z */
    PRERELEASES_NEVER,
};

/* One dialect. Each file in this folder defines one, and dialect.c lists them. */
struct dialect {
    const char *name;
    semver_status (*read_version)(semver_version *out, struct scanner *s, unsigned flags);
    semver_status (*read_range)(struct scanner *s, struct sink *sink, unsigned flags);
    enum prerelease_rule prereleases; /* without SEMVER_INCLUDE_PRERELEASE */
    char order;                       /* ORDER_SEMVER or ORDER_SBT */
    const char *conjunction;          /* written between terms */
};

extern const struct dialect semver__npm, semver__salve, semver__stoiridh, semver__sbt,
    semver__cmake;

/* Looks up a dialect. Returns SEMVER_ERROR_ARGUMENT if it or one of the flags is unknown. */
semver_status semver__dialect_for(const struct dialect **out, semver_error *error,
                                  semver_dialect dialect, unsigned flags);

/* Returns the rule for pre-releases that applies with these flags. */
static inline enum prerelease_rule dialect_prerelease_rule(const struct dialect *dialect,
                                                           unsigned flags)
{
    return flags & SEMVER_INCLUDE_PRERELEASE ? PRERELEASES_BY_PRECEDENCE : dialect->prereleases;
}

#endif
