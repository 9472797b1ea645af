/* Seeded choices for the property tests. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stddef.h>
#include <stdint.h>

void seed(uint64_t value);

/* From 0 to `count` - 1. */
size_t below(size_t count);

#define PICK(...)                                                                                  \
    ((const char *const[]){                                                                        \
        __VA_ARGS__})[below(sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *))]

/* A text that is built piece by piece. */
struct draft {
    char text[512];
    size_t length;
};

void add(struct draft *draft, const char *piece);

#endif
