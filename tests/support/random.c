#include "support/random.h"

#include <stdlib.h>
#include <string.h>

static uint64_t state;

void random_seed(uint64_t value)
{
    state = value;
}

size_t random_below(size_t count)
{
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % count;
}

void draft_append(struct draft *draft, const char *piece)
{
    size_t length = strlen(piece);

    if (draft->length + length >= sizeof draft->text)
        abort();
    memcpy(draft->text + draft->length, piece, length + 1);
    draft->length += length;
}
