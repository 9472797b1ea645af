/* Where a line that a release has changed holds the version, in whichever form. */
#ifndef DETECT_LINE_FIELDS_H
#define DETECT_LINE_FIELDS_H

#include "detect/release_sample.h"

/* In falling order of how much it says when such a field moves in step with a release. */
enum field_kind {
    KIND_VERSION, /* all three numbers, as in "1.2.3" or "1, 2, 3" */
    KIND_PARTIAL, /* "1.2", or a packed number */
    KIND_LIBTOOL,
    KIND_NUMBER, /* one part by itself */
    KIND_DATE,
};

struct line_field {
    semver_text text;        /* within the line */
    const char *placeholder; /* what a template has in its place */
    enum field_kind kind;
    const char *alternative; /* a placeholder that gives the same text here, or NULL */
};

/* In the order of the line. */
struct line_fields {
    struct line_field *items;
    size_t count;
    size_t capacity;
};

/* Two neighbouring releases of a sample, with the forms that each may have in a file. */
struct release_step;

/* Prepares the step from `sample->items[index + 1]` to `sample->items[index]`. */
const struct release_step *release_step_new(const struct release_sample *sample, size_t index);

/*
 * Finds the fields of a line that the step has added. A form of the newer release counts only if
 * `removed`, the lines that the step took out of the file, has that of an older one. `before` is
 * the removed line that differs from this one only in its numbers; its data is NULL if there is
 * none.
 */
struct line_fields line_fields_find(const struct release_step *step, semver_text line,
                                    semver_text before, semver_text removed);

/* Returns the text from `start` to `end` as a template, with placeholders for the fields in it. */
const char *line_fields_template(const struct line_fields *fields, const char *start,
                                 const char *end);

/* Takes the next run of digits that is not a part of a word such as "sha256". False if none is. */
bool take_lone_number(semver_text *out, semver_text *rest);

/* Whether the text contains `word`, which is in lower case, in any case. */
bool mentions(semver_text text, const char *word);

#endif
