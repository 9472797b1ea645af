/* The version that a project's file declares. Only literals are read, and nothing is guessed. */
#ifndef VERSION_FILE_VERSION_FILE_H
#define VERSION_FILE_VERSION_FILE_H

#include "version_file/declaration.h"

struct version_file_format {
    const char *location; /* where the version belongs, for messages */
    struct declaration (*read)(semver_text contents);
    struct declaration (*read_named)(semver_text contents, const char *name); /* may be NULL */
    bool (*is_valid)(semver_text version); /* for the tool that owns the file; may be NULL */
    bool (*agrees)(const semver_version *declared, const semver_version *tagged);
    /* NULL where versions are spelled as in SemVer. It gives NULL for one that it cannot spell. */
    const char *(*spell)(const semver_version *version);
};

/* Where `git semver init` looks for a kind of version file. */
enum init_search {
    SEARCH_NOWHERE,
    SEARCH_TOP,          /* in the project's top directory */
    SEARCH_PROJECT_FILE, /* in the top directory, or one level down if the top has no such file */
    SEARCH_IF_NAMED,     /* in any directory, if the file's name contains "version" */
    SEARCH_HEADER,       /* in any directory */
    SEARCH_TEMPLATE,     /* like SEARCH_HEADER, but the case of the name must match */
};

/* Returns where `git semver init` looks for a file of that name, which has no directory. */
enum init_search version_file_search(const char *file_name);

/* A value of semver.versionFile. */
struct version_file {
    const char *path;
    const char *name; /* of a macro or variable, after a ':'; NULL for the format's own place */
    const struct version_file_format *format;
};

/* Takes all of the text for the path. Any name that is not known is a file of just the version. */
struct version_file version_file_at(const char *path);

/* The same, but a last ":NAME" is split off. */
struct version_file version_file_parse(const char *setting);

/* `contents` must outlive the result. */
struct declaration version_file_read(const struct version_file *file, semver_text contents);

/*
 * What is wrong with the declaration for a tag, going on from the file's name. NULL if nothing is.
 */
bool version_file_check(const struct version_file *file, const struct declaration *declaration,
                        const semver_version *tagged, const char **error);

/*
 * Changes the version's places in `contents`, and nothing else. `is_short` lets "1.2" become "1.3",
 * where it would become "1.3.0". Returns what stands in the way, going on from the file's name;
 * then nothing is changed. NULL if it is done.
 */
bool version_file_write(semver_text *contents, const struct version_file *file,
                        const semver_version *version, bool is_short, const char **error);

/*
 * A macro that has the declared version packed into one number, such as 0x010203. NULL if none has.
 */
const char *version_file_packed_macro(semver_text contents, const struct version_file *file);

#endif
