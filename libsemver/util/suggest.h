/* "Did you mean": finds the known word that is nearest to a mistyped one. */
#ifndef UTIL_SUGGEST_H
#define UTIL_SUGGEST_H

#include <stddef.h>

/* The search for a suggestion. The caller sets `typed`, and leaves the other members zero. */
struct suggestion {
    const char *typed;
    const char *nearest; /* the best candidate so far, or NULL if none is near enough */
    size_t distance;
};

/* Makes `candidate` the suggestion if its edit distance is small, and the smallest so far. */
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

#endif
