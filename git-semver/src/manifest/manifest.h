/* The version that a project's manifest declares. Nothing is evaluated, and nothing guessed. */
#ifndef MANIFEST_MANIFEST_H
#define MANIFEST_MANIFEST_H

#include "support/text.h"

struct declaration {
    enum {
        DECLARED_NOTHING,
        DECLARED_COMPUTED, /* `text` is the expression, or the start of it */
        DECLARED_TWICE,    /* in different ways, as in the branches of an if() */
        DECLARED_VERSION,
    } kind;
    semver_text text; /* borrowed */
};

struct manifest_format {
    const char *file_name;
    const char *place; /* where the version belongs, for messages */
    struct declaration (*read)(semver_text contents);
    bool (*agrees)(const semver_version *declared, const semver_version *tagged);
};

/* By the file's name. Any name that is not known is a file that holds just the version. */
const struct manifest_format *manifest_format_of(const char *path);

struct declaration manifest_read_cmake(semver_text contents);
struct declaration manifest_read_json(semver_text contents);
struct declaration manifest_read_cargo(semver_text contents);
struct declaration manifest_read_pyproject(semver_text contents);
struct declaration manifest_read_meson(semver_text contents);

#endif
