/*
 * Line templates, as in semver.versionLine: a stretch of a line with placeholders for the version,
 * such as "#define FOO_VERSION_NUM 0x%(major*65536+minor*256+patch:06x)".
 */
#ifndef VERSION_FILE_TEMPLATE_H
#define VERSION_FILE_TEMPLATE_H

#include "util/arena.h"

enum {
    TEMPLATE_MAX_PIECES = 64
};

enum template_field {
    FIELD_TEXT,   /* literal text without blanks */
    FIELD_BLANKS, /* matches any run of spaces and tabs */
    FIELD_NUMBER, /* %(minor), or a packed number such as %(major*100+minor:04) */
    FIELD_VERSION,
    FIELD_PACKAGE_VERSION, /* %(debian), %(pep440) and the like */
    FIELD_TAG,
    FIELD_PREFIX,
    FIELD_SUFFIX,
    FIELD_PRERELEASE,
    FIELD_BUILD,
    FIELD_DATE, /* one conversion of a date's format, such as %Y */
    FIELD_CURRENT,
    FIELD_REVISION,
    FIELD_AGE,
};

#define FIELD_BIT(field) (1U << (field))
#define LIBTOOL_FIELDS (FIELD_BIT(FIELD_CURRENT) | FIELD_BIT(FIELD_REVISION) | FIELD_BIT(FIELD_AGE))

struct template_piece {
    enum template_field field;
    semver_text source;  /* the literal text, or the whole placeholder */
    uint64_t factors[3]; /* of major, minor and patch in a FIELD_NUMBER; 0 leaves that part out */
    int width;           /* the digits of a padded number or date; 0 if it is not padded */
    char conversion;     /* 'd', 'x' or 'X' for a number, and strftime's letter for a date */
    semver_form form;    /* of a FIELD_PACKAGE_VERSION */
};

struct line_template {
    const char *text;
    struct template_piece *items;
    size_t count;
    size_t capacity;
    bool is_anchored; /* it starts with '^', and so matches only at the start of a line */
    unsigned fields;  /* the FIELD_BIT() of each kind of piece that it has */
};

/* The numbers of libtool's "-version-info current:revision:age". */
struct libtool_version {
    uint64_t current;
    uint64_t revision;
    uint64_t age;
};

/* What the placeholders stand for in one release. */
struct template_values {
    semver_version version;
    const char *tag;
    const char *prefix; /* the part of `tag` before the version */
    int64_t date;       /* in the form of identity_local_time() */
    struct libtool_version libtool;
    /* The release before, or NULL. It lets an unusual pre-release in a file be recognised. */
    const struct template_values *previous;
};

/* One place in a file that a template matches. The texts point into the file's contents. */
struct template_match {
    size_t line; /* counted from 1 */
    semver_text text;
    const semver_text *pieces; /* what each piece of the template has matched */
};

struct template_matches {
    struct template_match *items;
    size_t count;
    size_t capacity;
};

/* Parses a template. If it is malformed, this returns false, and `error` says what to write. */
bool template_parse(struct line_template *out, const char *text, const char **error);

/* Returns `text` as a template that matches it literally: each '%' is doubled where it must be. */
const char *template_quote(semver_text text);

/*
 * Returns what a piece stands for in a release. Returns NULL if a number outgrows its room, or the
 * version has no such packaging form. `error` may be NULL.
 */
const char *template_piece_format(const struct template_piece *piece,
                                  const struct template_values *values, const char **error);

/* Whether the text is made of the usual words of a pre-release and numbers, as "rc.1" or "dev0". */
bool template_is_usual_prerelease(semver_text rest);

/*
 * Returns every place where the template matches, whichever version stands there. A template that
 * has nothing but numbers, such as "%(current):%(revision):%(age)", must match a whole line.
 */
struct template_matches template_find(const struct line_template *template, semver_text contents,
                                      const struct template_values *values);

/*
 * Whether a match has the release's version. Any date and any libtool numbers agree, and for a
 * pre-release, so does a %(version) that has only its X.Y.Z.
 */
bool template_match_agrees(const struct line_template *template, const struct template_match *match,
                           const struct template_values *values);

/* Copies the libtool numbers that a match has into `out`, and leaves its other members alone. */
void template_match_libtool(struct libtool_version *out, const struct line_template *template,
                            const struct template_match *match);

/*
 * Replaces `contents` with a copy that has the release in each match, and no other change. Returns
 * false, with nothing changed, if a value cannot be formatted or the result would not read back as
 * the release.
 */
bool template_rewrite(semver_text *contents, const struct line_template *template,
                      const struct template_values *values, const char **error);

#endif
