/* Reading and writing the version in a project's files. Only literals are read. */
#ifndef VERSION_FILE_VERSION_FILE_H
#define VERSION_FILE_VERSION_FILE_H

#include "version_file/declaration.h"

/* How one kind of file, such as a Cargo.toml, declares its version. */
struct version_file_format {
    const char *location; /* where the version belongs, for messages */

    /* Reads the version from its usual location. */
    struct declaration (*read)(semver_text contents);
    /* Reads the macro or variable `name`. NULL if read_assignment() does for this format. */
    struct declaration (*read_named)(semver_text contents, const char *name);
    /* Whether the tool that owns the file accepts the version. NULL if it accepts any. */
    bool (*is_valid)(semver_text version);
    /* Whether a declared version stands for the tag's. */
    bool (*agrees)(const semver_version *declared, const semver_version *tagged);
    /* Returns the version as the file writes it, or NULL if it cannot. NULL for plain SemVer. */
    const char *(*spell)(const semver_version *version);
};

/* Where `git semver init` looks for a kind of version file. */
enum init_search {
    SEARCH_NOWHERE,
    SEARCH_TOP,           /* in the project's top directory */
    SEARCH_PROJECT_FILE,  /* in the top directory, or one level down if the top has no such file */
    SEARCH_SIDE_FILE,     /* like SEARCH_PROJECT_FILE, but does not show where the project is */
    SEARCH_DOCUMENTATION, /* in the top directory, or below doc/ or docs/ */
    SEARCH_IF_NAMED,      /* in any directory, if the file's name contains "version" */
    SEARCH_HEADER,        /* in any directory */
    SEARCH_TEMPLATE,      /* like SEARCH_HEADER, but the case of the name must match */
};

/* Returns where `git semver init` looks for a file of that name, which has no directory. */
enum init_search version_file_search(const char *file_name);

/* A parsed value of semver.versionFile. */
struct version_file {
    const char *path;
    const char *name; /* the macro or variable after a ':'; NULL for the format's usual location */
    const struct version_file_format *format;
};

/* Picks the format by the file's name. A file of no known kind holds just the version. */
struct version_file version_file_at(const char *path);

/* Like version_file_at(), but splits off a trailing ":NAME". */
struct version_file version_file_parse(const char *setting);

/* Finds the version in the file's contents, which must outlive the result. */
struct declaration version_file_read(const struct version_file *file, semver_text contents);

/*
 * Returns false unless the declaration agrees with the tag's version. The error is a clause to
 * follow the file's name, such as "declares no version".
 */
bool version_file_check(const struct version_file *file, const struct declaration *declaration,
                        const semver_version *tagged, const char **error);

/*
 * Replaces the version in `*contents`, also in the macros that repeat it in another form. With
 * `is_short`, "1.2" may become "1.3" rather than "1.3.0", and "3" may become "4". Returns false if
 * it cannot. The error is a clause as from version_file_check(), and may have a hint after a '\n'.
 */
bool version_file_write(semver_text *contents, const struct version_file *file,
                        const semver_version *version, bool is_short, const char **error);

#endif
