/* The 64-bit FNV-1a hash. Its values are stored in journals and identify released hooks. */
#ifndef UTIL_DIGEST_H
#define UTIL_DIGEST_H

#include "util/text.h"

/* The hash of no bytes, to which digest_add() adds. */
#define DIGEST_START UINT64_C(0xcbf29ce484222325)

/* Returns the hash after one more byte. */
static inline uint64_t digest_add_byte(uint64_t digest, int byte)
{
    return (digest ^ (unsigned char)byte) * UINT64_C(0x100000001b3);
}

/* Returns the hash after all bytes of the text. */
static inline uint64_t digest_add(uint64_t digest, semver_text text)
{
    for (size_t i = 0; i < text.length; i++)
        digest = digest_add_byte(digest, text.data[i]);
    return digest;
}

#endif
