/* Reading the big-endian numbers of git's binary files. */
#ifndef BASE_ENDIAN_H
#define BASE_ENDIAN_H

#include <stdint.h>

/* Returns the big-endian 32-bit number at `data`, which need not be aligned. */
static inline uint32_t be32_at(const char *data)
{
    const unsigned char *bytes = (const unsigned char *)data;

    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* Like be32_at(), for a 64-bit number. */
static inline uint64_t be64_at(const char *data)
{
    return (uint64_t)be32_at(data) << 32 | be32_at(data + 4);
}

#endif
