#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <stdlib.h>
#include <string.h>

#include "util/text.h"

#define CHECK(condition)                                                                           \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: does not hold: %s\n", __FILE__, __LINE__, #condition);         \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline bool is_within(semver_text part, semver_text whole)
{
    return !part.length ||
           (part.data >= whole.data && part.data + part.length <= whole.data + whole.length);
}

/* An error points into the text and can be shown as it is. */
static inline void check_error(semver_status status, const semver_error *error, size_t length)
{
    CHECK(error->kind == status && error->offset <= length && *error->message);
    for (const char *at = error->message; *at; at++)
        CHECK(*at >= ' ' && *at <= '~');
}

#endif
