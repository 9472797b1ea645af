/* The note of a breaking change, cut into the items of a list. */
#ifndef OUTPUT_POINTS_H
#define OUTPUT_POINTS_H

#include "util/text.h"

/* It starts with only `rest` set. */
struct points {
    semver_text rest;
    bool in_code; /* the last one taken is a line of a fenced block */
};

/* Takes a paragraph, an item without its bullet, a row of a table, or a line of code. */
bool points_take(semver_text *out, struct points *points);

#endif
