/* The libtool numbers that semver.versionLine finds in a commit, and the dumps that they are for.
 */
#ifndef NEXT_LIBTOOL_SETS_H
#define NEXT_LIBTOOL_SETS_H

#include "next/abi_changes.h"

/* One current:revision:age, on one line or on several of one file. */
struct libtool_set {
    const char *path;
    size_t line;                         /* the first that has one of the numbers, counted from 1 */
    const struct version_line *lines[3]; /* the settings that found them; the rest is NULL */
    unsigned fields;                     /* which of LIBTOOL_FIELDS those have */
    const char *context;                 /* the path and the lines, which may name the library */
    struct libtool_version numbers;
    const char *error; /* why the numbers cannot be told, or NULL */
    const char *hint;  /* what to do about the error */
};

/* The sets of numbers in one commit. */
struct libtool_sets {
    struct libtool_set *items;
    size_t count;
    size_t capacity;
};

/* Whether any semver.versionLine of the series has one of libtool's numbers. */
bool libtool_is_used(const struct series *series);

/*
 * Reads the sets of a commit, which may be the planned one, and is meant for `tag`. Within a file,
 * the nth template with %(current) goes with the nth with %(revision) and the nth with %(age).
 */
struct libtool_sets libtool_sets_read(struct repo *repo, const struct series *series,
                                      const struct tag *tag, const struct commit *commit);

/*
 * Returns the set that `line` has found in a file, or NULL. A line that only repeats a number
 * belongs to the file's set, if that has just one.
 */
const struct libtool_set *libtool_sets_find(const struct libtool_sets *sets,
                                            const struct version_line *line, const char *path);

/*
 * Whether two sets are one library's in two build systems: they are equal, and in files with
 * different names, such as Makefile.am and CMakeLists.txt.
 */
bool libtool_sets_are_copies(const struct libtool_set *a, const struct libtool_set *b);

/* Whether `set`, of the older commit's `sets`, is for the library of `changes->items[index]`. */
bool libtool_set_has_dump(const struct libtool_sets *sets, const struct libtool_set *set,
                          const struct abi_changes *changes, size_t index);

/*
 * Adds the differences in the dumps of `set` to `out`, and returns the change that they amount to,
 * as libtool_step() takes it. Returns SEMVER_LEVEL_NONE if no dump of its library was compared.
 */
semver_level libtool_change(struct differences *out, const struct libtool_sets *sets,
                            const struct libtool_set *set, const struct abi_changes *changes);

#endif
