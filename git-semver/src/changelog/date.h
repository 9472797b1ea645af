/* The dates in a changelog's headings: finding one, and spelling another like it. */
#ifndef CHANGELOG_DATE_H
#define CHANGELOG_DATE_H

#include "util/arena.h"

/* What one date may leave open, as "May 12" does. Each member is 1, -1, or 0 while unknown. */
struct date_style {
    int abbreviates; /* "Jan" for January */
    int pads;        /* "05" for 5 */
    int month_first; /* "12/24/2031" */
};

/* Returns the first date in a text, or an empty text. It may have gaps, as in "2031-XX-XX". */
semver_text date_find(semver_text text);

/* Whether a date from date_find() has gaps that are yet to be filled in. */
bool date_has_gaps(semver_text date);

/* Fills in the members of `style` that are unknown and that the date shows. */
void date_learn_style(struct date_style *style, semver_text date);

/* Appends the day of `time`, which is in the form of identity_local_time(), spelled like `model`.
 */
void date_write_like(struct buffer *out, int64_t time, semver_text model, struct date_style style);

#endif
