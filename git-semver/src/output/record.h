/* The facts about one version, for --format and --json alike. */
#ifndef OUTPUT_RECORD_H
#define OUTPUT_RECORD_H

#include "tags/list.h"

struct field {
    const char *key;
    const char *value; /* NULL is empty in a format, and null in JSON */
    bool quoted;       /* in JSON */
};

struct record {
    struct field fields[12];
    size_t count;
    semver_version version; /* for the packaging forms, which only a format can ask for */
};

/* `tag` and `commit` may be NULL. */
struct record record_of_version(const char *tag, const char *prefix, const semver_version *version,
                                const struct commit *commit);
struct record record_of_tag(const struct tag *tag);

void record_add_string(struct record *record, const char *key, const char *value);
void record_add_literal(struct record *record, const char *key, const char *value);

void record_write_json(struct buffer *out, const struct record *record);

/* Writes a line. A placeholder that the record lacks is a usage error. */
void record_write_format(struct buffer *out, const struct record *record, const char *format);

#endif
