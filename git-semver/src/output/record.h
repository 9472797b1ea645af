/* The fields of one version, for --format and --json alike. */
#ifndef OUTPUT_RECORD_H
#define OUTPUT_RECORD_H

#include "tags/list.h"

/* One placeholder of --format, which is also one key of --json. */
struct field {
    const char *key;
    const char *value; /* NULL is empty in a format, and null in JSON */
    bool quoted;       /* whether it is a string in JSON */
};

/* The fields that a command prints for one version. */
struct record {
    struct field fields[12];
    size_t count;
    semver_version version; /* for the packaging forms, which only --format offers */
};

/* Returns the fields that all commands have. `tag` and `commit` may be NULL. */
struct record record_of_version(const char *tag, const char *prefix, const semver_version *version,
                                const struct commit *commit);

/* Like record_of_version(), for an existing tag. */
struct record record_of_tag(const struct tag *tag);

/* Adds a field that is a string in JSON. */
void record_add_string(struct record *record, const char *key, const char *value);

/* Adds a field that is a number or a boolean in JSON. */
void record_add_literal(struct record *record, const char *key, const char *value);

/* Appends the record as a JSON object. */
void record_write_json(struct buffer *out, const struct record *record);

/* Appends a line in the format of --format. An unknown placeholder is a usage error. */
void record_write_format(struct buffer *out, const struct record *record, const char *format);

#endif
