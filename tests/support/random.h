/* Repeatable random choices for the property tests. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Restarts the random numbers. The same value gives the same sequence on every machine. */
void random_seed(uint64_t value);

/* Returns a random number from 0 to `count` - 1. */
size_t random_below(size_t count);

/* Returns one of its string arguments at random. */
#define RANDOM_PICK(...)                                                                           \
    ((const char *const[]){__VA_ARGS__})[random_below(sizeof((const char *const[]){__VA_ARGS__}) / \
                                                      sizeof(const char *))]

/* A generated string of bounded length. Start it as {0}. */
struct draft {
    char text[512];
    size_t length;
};

/* Appends `piece` to the draft, and aborts if it does not fit. */
void draft_append(struct draft *draft, const char *piece);

#endif
