/* Finds the word that someone meant to type. */
#ifndef UTIL_SUGGEST_H
#define UTIL_SUGGEST_H

#include <stddef.h>

/* Starts with only `typed` set. */
struct suggestion {
    const char *typed;
    const char *nearest; /* NULL while nothing came near */
    size_t distance;
};

/* Keeps `candidate` if it is a slip of the fingers away, and nearer than any before. */
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

#endif
