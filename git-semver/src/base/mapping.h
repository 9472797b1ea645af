/* Large files that are looked into here and there. */
#ifndef BASE_MAPPING_H
#define BASE_MAPPING_H

#include "support/text.h"

/* A file's bytes, until the program ends. Empty if it cannot be read, for whatever reason. */
semver_text file_map(const char *path);

/* Git's binary files are big-endian. */
static inline uint32_t be32_at(const char *data)
{
    const unsigned char *bytes = (const unsigned char *)data;

    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static inline uint64_t be64_at(const char *data)
{
    return (uint64_t)be32_at(data) << 32 | be32_at(data + 4);
}

#endif
