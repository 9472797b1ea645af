/*
 * libsemver: semantic versions (https://semver.org) and ranges of them.
 *
 * Text is a pointer and a length. It need not end in NUL, and may be NULL if the length is 0.
 *
 * A function that can fail returns a semver_status and takes its outputs first, followed by an
 * optional semver_error. On failure it fills that error and leaves the outputs as they were. Any
 * such function answers SEMVER_ERROR_ARGUMENT to a flag or enumerator that it does not take.
 *
 * Only functions that name SEMVER_ERROR_MEMORY allocate. The library has no global state, ignores
 * the locale, and neither prints nor exits. Threads may share whatever is passed as const.
 *
 * Later releases may add enumerators and flags. The `reserved` members leave room for the structs
 * to grow: zero them in a struct that you fill yourself.
 */
#ifndef SEMVER_H
#define SEMVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(SEMVER_BUILDING_SHARED) && defined(_WIN32)
#define SEMVER_API __declspec(dllexport)
#elif defined(SEMVER_BUILDING_SHARED) && defined(__GNUC__)
#define SEMVER_API __attribute__((visibility("default")))
#else
#define SEMVER_API
#endif

#define SEMVER_SPEC_VERSION "2.0.0"

/* The longest version and the longest range, in bytes. */
#define SEMVER_VERSION_MAX 1024
#define SEMVER_RANGE_MAX 65536

/* Returns the version of the library that is running, as a static string. */
SEMVER_API const char *semver_library_version(void);

/* ---- Errors ---------------------------------------------------------------------------------- */

/* The result of a function that can fail. Comments name the errors without SEMVER_ERROR_. */
typedef enum semver_status {
    SEMVER_OK = 0,
    SEMVER_ERROR_SYNTAX,       /* something is missing, or has no place there */
    SEMVER_ERROR_LEADING_ZERO, /* a number starts with 0 */
    SEMVER_ERROR_OVERFLOW,     /* major, minor or patch is, or would become, above 2^64-1 */
    SEMVER_ERROR_TOO_LONG,     /* past SEMVER_VERSION_MAX or SEMVER_RANGE_MAX */
    SEMVER_ERROR_UNSUPPORTED,  /* syntax that this dialect does not have */
    SEMVER_ERROR_NO_RESULT,    /* the arguments are valid, but the question has no answer */
    SEMVER_ERROR_MIXED_ORDER,  /* sbt's order of pre-releases meets SemVer's */
    SEMVER_ERROR_ARGUMENT,     /* an unknown flag, enumerator or name */
    SEMVER_ERROR_MEMORY
} semver_status;

/* The details of a failure. It owns no memory, and may be copied. */
typedef struct semver_error {
    semver_status kind;
    size_t offset;     /* of the offending byte in the text that was read; 0 if none was read */
    char message[160]; /* printable ASCII, such as "leading zero in minor version" */
    uint64_t reserved[2];
} semver_error;

/* ---- Versions -------------------------------------------------------------------------------- */

/* A pointer and a length. The bytes are borrowed, and need not end in NUL. */
typedef struct semver_text {
    const char *data;
    size_t length;
} semver_text;

/*
 * A parsed version. It points into the text that it was read from, which must outlive it and every
 * copy of it. All zeros is 0.0.0.
 */
typedef struct semver_version {
    uint64_t major;
    uint64_t minor;
    uint64_t patch;
    semver_text prerelease; /* without the '-'; empty in a release */
    semver_text build;      /* without the '+'; empty if there is no metadata */
    uint64_t reserved;
} semver_version;

/*
 * A computed version together with its text. `version` points into `text`, so copy a buffer with
 * semver_copy(), never by assignment. A function that fills a buffer may be given that buffer's own
 * version as its input.
 */
typedef struct semver_buffer {
    semver_version version;
    char text[SEMVER_VERSION_MAX + 8]; /* the whole version, ending in NUL */
} semver_buffer;

/* The grammars of ranges. Each also has its way to read a version. */
typedef enum semver_dialect {
    SEMVER_DIALECT_NPM = 0, /* also Deno's */
    SEMVER_DIALECT_SALVE,
    SEMVER_DIALECT_STOIRIDH,
    SEMVER_DIALECT_SBT,
    SEMVER_DIALECT_CMAKE
} semver_dialect;

/* Flags, to be joined with `|`. Each function names the ones that it takes. */
#define SEMVER_LOOSE 0x1U              /* npm's `loose` */
#define SEMVER_INCLUDE_PRERELEASE 0x2U /* npm's `includePrerelease` */
#define SEMVER_RIGHT_TO_LEFT 0x4U      /* npm's `rtl` */
#define SEMVER_DESCENDING 0x8U

/* Returns "npm", "salve" and so on, as a static string, or NULL past the last dialect. */
SEMVER_API const char *semver_dialect_name(semver_dialect dialect);

/* Finds the dialect with that name. Errors: ARGUMENT. */
SEMVER_API semver_status semver_dialect_parse(semver_dialect *out, semver_error *error,
                                              const char *text, size_t length);

/*
 * Reads strict SemVer 2.0.0. `out` points into `text`.
 * Errors, here and in every other reader: SYNTAX, LEADING_ZERO, OVERFLOW, TOO_LONG.
 */
SEMVER_API semver_status semver_parse(semver_version *out, semver_error *error, const char *text,
                                      size_t length);

/*
 * Reads a version as a dialect does. `out` points into `text`.
 *
 *   npm              allows padding and a leading "v"; with SEMVER_LOOSE also "=", leading zeros
 *                    and a pre-release without its hyphen
 *   sbt, cmake       allow leading zeros and missing numbers: "1.2-beta" is 1.2.0-beta
 *   salve, stoiridh  are strict
 *
 * Flags: SEMVER_LOOSE and SEMVER_INCLUDE_PRERELEASE, so that a range's flags can be passed on.
 * Zeros that lead a loose pre-release number stay in `out->prerelease`, and no function of this
 * library compares or prints them.
 */
SEMVER_API semver_status semver_parse_as(semver_version *out, semver_error *error, const char *text,
                                         size_t length, semver_dialect dialect, unsigned flags);

/*
 * npm's `clean`: reads "  =v1.2.3+b " as 1.2.3, without metadata. `out` points into `text`.
 * Flags: SEMVER_LOOSE.
 */
SEMVER_API semver_status semver_clean(semver_version *out, semver_error *error, const char *text,
                                      size_t length, unsigned flags);

/*
 * npm's `coerce`: takes the first group of up to three numbers in any text, or the last with
 * SEMVER_RIGHT_TO_LEFT. Runs of more than 16 digits are not numbers. `out` points into `text`.
 * SEMVER_INCLUDE_PRERELEASE keeps a pre-release and metadata; SEMVER_LOOSE allows leading zeros.
 */
SEMVER_API semver_status semver_coerce(semver_version *out, semver_error *error, const char *text,
                                       size_t length, unsigned flags);

/*
 * Reads a version as installed software reports it: "9.1" is 9.1.0, "1.1.1w" is 1.1.1+w and
 * "3.0.0~rc1" is 3.0.0-rc1. Valid SemVer comes back unchanged. Text whose meaning would be a guess
 * is an error.
 */
SEMVER_API semver_status semver_normalize(semver_buffer *out, semver_error *error, const char *text,
                                          size_t length);

/* ---- Parts ----------------------------------------------------------------------------------- */

/* The parts of a version, for semver_format() and semver_set(). */
typedef enum semver_part {
    SEMVER_PART_FULL = 0, /* 1.2.3-pre.1+b.1 */
    SEMVER_PART_RELEASE,  /* 1.2.3-pre.1 */
    SEMVER_PART_PRIMARY,  /* 1.2.3 */
    SEMVER_PART_MAJOR,
    SEMVER_PART_MINOR,
    SEMVER_PART_PATCH,
    SEMVER_PART_PRERELEASE, /* pre.1 */
    SEMVER_PART_BUILD       /* b.1 */
} semver_part;

/* Builds a version from parts, checking them strictly. `out` points into the two texts. */
SEMVER_API semver_status semver_make(semver_version *out, semver_error *error, uint64_t major,
                                     uint64_t minor, uint64_t patch, semver_text prerelease,
                                     semver_text build);

/*
 * Replaces one part of `version` with `text`, read strictly; `version` then points into that too.
 * Empty text clears a pre-release or metadata.
 */
SEMVER_API semver_status semver_set(semver_version *version, semver_error *error, semver_part part,
                                    const char *text, size_t length);

/* Copies a version with its text into a buffer, so that it borrows nothing. Errors: TOO_LONG. */
SEMVER_API semver_status semver_copy(semver_buffer *out, semver_error *error,
                                     const semver_version *version);

/*
 * Writes one part as snprintf() would: at most `size` bytes with the NUL, returning the length of
 * the whole. An unknown part is empty. `out` must not be text that the version points into.
 */
SEMVER_API size_t semver_format(char *out, size_t size, const semver_version *version,
                                semver_part part);

/* One of the dot-separated identifiers of a pre-release or of metadata. */
typedef struct semver_identifier {
    semver_text text;
    bool numeric; /* all digits, of which there may be more than a uint64_t holds */
    uint64_t reserved;
} semver_identifier;

/*
 * Takes the first identifier off `rest`, which starts as a copy of a version's pre-release or
 * metadata. False once `rest` is empty. `out` points into the same text.
 */
SEMVER_API bool semver_identifier_next(semver_identifier *out, semver_text *rest);

/* Whether the version has a pre-release, as 1.2.3-rc.1 does. */
static inline bool semver_is_prerelease(const semver_version *version)
{
    return version->prerelease.length != 0;
}

/* Whether the version is past initial development, that is, not 0.y.z. */
static inline bool semver_is_stable(const semver_version *version)
{
    return version->major != 0;
}

/* ---- Order ----------------------------------------------------------------------------------- */

/* Compares by precedence, ignoring metadata: -1, 0 or 1 as `a` is below, equal to or above `b`. */
SEMVER_API int semver_compare(const semver_version *a, const semver_version *b);

/* Like semver_compare(), but breaks ties by metadata. A version without any is the lowest. */
SEMVER_API int semver_compare_build(const semver_version *a, const semver_version *b);

/*
 * Like semver_compare(), in a dialect's order. Only sbt's differs: there beta-2 is below beta-10.
 */
SEMVER_API int semver_compare_as(const semver_version *a, const semver_version *b,
                                 semver_dialect dialect);

/*
 * npm's `cmp`: sets `*out` to whether "a RELATION b" holds. The relations are "<", "<=", ">", ">=",
 * "!=", and for equality "==", "=" or "". With "===" and "!==" the metadata must be the same text
 * too. Errors: ARGUMENT.
 */
SEMVER_API semver_status semver_holds(bool *out, semver_error *error, const semver_version *a,
                                      semver_text relation, const semver_version *b);

/* Whether `a` and `b` have the same precedence. Metadata does not count. */
static inline bool semver_eq(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) == 0;
}

/* Whether `a` and `b` differ in precedence. */
static inline bool semver_neq(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) != 0;
}

/* Whether `a` has lower precedence than `b`. */
static inline bool semver_lt(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) < 0;
}

/* Whether `a` has lower precedence than `b`, or the same. */
static inline bool semver_lte(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) <= 0;
}

/* Whether `a` has higher precedence than `b`. */
static inline bool semver_gt(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) > 0;
}

/* Whether `a` has higher precedence than `b`, or the same. */
static inline bool semver_gte(const semver_version *a, const semver_version *b)
{
    return semver_compare(a, b) >= 0;
}

/*
 * Sorts in place by a dialect's precedence, with ties broken by metadata.
 * Flags: SEMVER_DESCENDING. Errors: MEMORY.
 */
SEMVER_API semver_status semver_sort(semver_version *versions, size_t count, semver_error *error,
                                     semver_dialect dialect, unsigned flags);

/* ---- Steps ----------------------------------------------------------------------------------- */

/* The kinds of release, as npm names them. */
typedef enum semver_level {
    SEMVER_LEVEL_NONE = 0,
    SEMVER_LEVEL_PATCH, /* these three ascend, so they can be compared */
    SEMVER_LEVEL_MINOR,
    SEMVER_LEVEL_MAJOR,
    SEMVER_LEVEL_PREPATCH,
    SEMVER_LEVEL_PREMINOR,
    SEMVER_LEVEL_PREMAJOR,
    SEMVER_LEVEL_PRERELEASE,
    SEMVER_LEVEL_RELEASE
} semver_level;

/* Returns "none", "patch" and so on, as a static string, or NULL past the last level. */
SEMVER_API const char *semver_level_name(semver_level level);

/* Finds the level with that name, "none" included. Errors: ARGUMENT. */
SEMVER_API semver_status semver_level_parse(semver_level *out, semver_error *error,
                                            const char *text, size_t length);

/*
 * npm's `diff`: returns the kind of release between two versions, in either order; NONE if equal.
 */
SEMVER_API semver_level semver_diff(const semver_version *a, const semver_version *b);

/* What follows the identifier of a new pre-release. */
typedef enum semver_base {
    SEMVER_BASE_ZERO = 0, /* rc.0 */
    SEMVER_BASE_ONE,      /* rc.1 */
    SEMVER_BASE_NONE      /* rc */
} semver_base;

/*
 * The options of semver_inc(). All zeros is the default. Nonzero `reserved` is an ARGUMENT error.
 */
typedef struct semver_inc_options {
    semver_text identifier; /* of a pre-release, such as "rc" */
    semver_text build;      /* the metadata of the result; the input's is always dropped */
    semver_base base;
    uint64_t reserved[4];
} semver_inc_options;

/*
 * npm's `inc`, in which a pre-release counts as on its way: minor on 1.3.0-rc.1 is 1.3.0.
 * `options` may be NULL.
 * Errors: OVERFLOW; TOO_LONG; SYNTAX or LEADING_ZERO for the identifier or metadata; NO_RESULT for
 * RELEASE on a release, and for SEMVER_BASE_NONE without a new identifier.
 */
SEMVER_API semver_status semver_inc(semver_buffer *out, semver_error *error,
                                    const semver_version *version, semver_level level,
                                    const semver_inc_options *options);

/*
 * Salve's bump, which always advances: patch on 0.0.0-pre is 0.0.1. Takes MAJOR, MINOR or PATCH.
 * `out` borrows nothing. Errors: OVERFLOW.
 */
SEMVER_API semver_status semver_bump(semver_version *out, semver_error *error,
                                     const semver_version *version, semver_level level);

/*
 * npm's `truncate`: MAJOR, MINOR and PATCH clear everything after that number, and the four PRE
 * levels clear only the metadata. `out` borrows what `version` does.
 */
SEMVER_API semver_status semver_truncate(semver_version *out, semver_error *error,
                                         const semver_version *version, semver_level level);

/* ---- Packaging ------------------------------------------------------------------------------- */

/* The package managers' syntaxes that semver_convert() writes. */
typedef enum semver_form {
    SEMVER_FORM_DEBIAN = 0, /* 1.2.3~rc.1+b */
    SEMVER_FORM_RPM,        /* 1.2.3~rc.1^b */
    SEMVER_FORM_PEP440,     /* 1.2.3rc1+b */
    SEMVER_FORM_DOCKER      /* 1.2.3-rc.1_b */
} semver_form;

/* Returns "debian", "rpm" and so on, as a static string, or NULL past the last form. */
SEMVER_API const char *semver_form_name(semver_form form);

/*
 * Converts a version to a package manager's syntax. dpkg, rpm and pip then keep SemVer's order
 * among releases, alpha.N, beta.N, rc.N, and the versions that `git semver describe` builds on
 * those. Free the result with semver_string_free(). Errors: NO_RESULT if the form cannot express
 * the version; MEMORY.
 */
SEMVER_API semver_status semver_convert(char **out, semver_error *error,
                                        const semver_version *version, semver_form form);

/* ---- Ranges ---------------------------------------------------------------------------------- */

/* A set of versions. It never changes and borrows nothing. Free it with semver_range_free(). */
typedef struct semver_range semver_range;

/*
 * Reads a range. Flags: SEMVER_LOOSE, which affects npm only, and SEMVER_INCLUDE_PRERELEASE, which
 * affects npm and cmake; the other dialects always match by plain precedence.
 * Errors: those of semver_parse(), UNSUPPORTED, MEMORY.
 */
SEMVER_API semver_status semver_range_parse(semver_range **out, semver_error *error,
                                            const char *text, size_t length, semver_dialect dialect,
                                            unsigned flags);

/* Frees a range. It does nothing for NULL. */
SEMVER_API void semver_range_free(semver_range *range);

/* Whether the version is in the range. */
SEMVER_API bool semver_satisfies(const semver_version *version, const semver_range *range);

/*
 * Returns the highest of `versions` that satisfies the range, as a pointer into that array, or
 * NULL. Metadata breaks ties. A NULL range admits every version.
 */
SEMVER_API const semver_version *semver_max_satisfying(const semver_version *versions, size_t count,
                                                       const semver_range *range);

/* Like semver_max_satisfying(), but returns the lowest. */
SEMVER_API const semver_version *semver_min_satisfying(const semver_version *versions, size_t count,
                                                       const semver_range *range);

/* ---- Ranges as text: each result ends in NUL and is freed with semver_string_free() ---------- */

/*
 * Writes the range as it was written, tidied, to be read with the same dialect and flags. The
 * spaces that it gains may take it past SEMVER_RANGE_MAX. Errors: NO_RESULT for an intersection or
 * union, which was never written; MEMORY.
 */
SEMVER_API semver_status semver_range_render(char **out, semver_error *error,
                                             const semver_range *range);

/*
 * Writes npm syntax for exactly this set of versions, when read back with the same flags. Flags:
 * SEMVER_INCLUDE_PRERELEASE. Errors: NO_RESULT if no such text fits SEMVER_RANGE_MAX (without the
 * flag, for instance, npm has no way to say "every pre-release below 2.0.0"); MIXED_ORDER; MEMORY.
 */
SEMVER_API semver_status semver_range_simplify(char **out, semver_error *error,
                                               const semver_range *range, unsigned flags);

/*
 * Explains semver_satisfies() in English: the alternative that admits the version, or else, in a
 * line for each alternative, the bound or pre-release rule that excludes it. The wording may
 * change. Errors: MEMORY.
 */
SEMVER_API semver_status semver_range_explain(char **out, semver_error *error,
                                              const semver_version *version,
                                              const semver_range *range);

/* Frees a string that this library allocated. It does nothing for NULL. */
SEMVER_API void semver_string_free(char *string);

/* ---- Ranges as sets -------------------------------------------------------------------------- */

/*
 * Every answer here is exact, and takes time linear in the size of the ranges at most.
 *
 * Two ranges may differ in dialect and flags. The exception is MIXED_ORDER, which is returned when
 * both have a bound among a version's pre-releases and just one of them is sbt's.
 *
 * A `witness` may be NULL. It is filled only when the answer has one, with a release if possible.
 * Like the result of semver_range_min(), it may be two bytes past SEMVER_VERSION_MAX: the version
 * after 1.0.0-a is 1.0.0-a.0.
 */

/* Whether no version satisfies the range. */
SEMVER_API bool semver_range_is_empty(const semver_range *range);

/* Sets `*out` to whether some version is in both ranges. The witness is such a version. */
SEMVER_API semver_status semver_range_intersects(bool *out, semver_buffer *witness,
                                                 semver_error *error, const semver_range *a,
                                                 const semver_range *b);

/* Sets `*out` to whether every version of `a` is in `b`. If not, the witness is in `a` alone. */
SEMVER_API semver_status semver_range_subset(bool *out, semver_buffer *witness, semver_error *error,
                                             const semver_range *a, const semver_range *b);

/* Sets `*out` to whether both ranges hold the same versions. If not, the witness is in just one. */
SEMVER_API semver_status semver_range_equal(bool *out, semver_buffer *witness, semver_error *error,
                                            const semver_range *a, const semver_range *b);

/*
 * Makes a new range of the versions that are in both `a` and `b`, which it does not borrow from.
 * Free it with semver_range_free(). Errors: MIXED_ORDER, MEMORY.
 */
SEMVER_API semver_status semver_range_intersection(semver_range **out, semver_error *error,
                                                   const semver_range *a, const semver_range *b);

/* Like semver_range_intersection(), for the versions that are in either range. */
SEMVER_API semver_status semver_range_union(semver_range **out, semver_error *error,
                                            const semver_range *a, const semver_range *b);

/* Finds the lowest version of the range. Returns false, with `out` untouched, if it is empty. */
SEMVER_API bool semver_range_min(semver_buffer *out, const semver_range *range);

/* The kinds of upper bound that semver_range_max() reports. */
typedef enum semver_bound {
    SEMVER_BOUND_EMPTY = 0, /* the range holds no version */
    SEMVER_BOUND_INCLUSIVE, /* `out` is the highest version of the range */
    SEMVER_BOUND_EXCLUSIVE, /* `out` is the lowest version above the range: 2.0.0-0 for ^1 */
    SEMVER_BOUND_NONE       /* no version is above the range */
} semver_bound;

/*
 * Returns the kind of upper bound that the range has, and fills `out` for INCLUSIVE and EXCLUSIVE.
 */
SEMVER_API semver_bound semver_range_max(semver_buffer *out, const semver_range *range);

/* Whether the version is above every version of the range. False if the range is empty. */
SEMVER_API bool semver_range_above(const semver_version *version, const semver_range *range);

/* Whether the version is below every version of the range. False if the range is empty. */
SEMVER_API bool semver_range_below(const semver_version *version, const semver_range *range);

#ifdef __cplusplus
}
#endif

#endif
