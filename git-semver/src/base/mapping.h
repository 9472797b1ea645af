/* Git's own files. Failing to read one is no error here, since git is asked in its place. */
#ifndef BASE_MAPPING_H
#define BASE_MAPPING_H

#include "support/text.h"

/* A large file's bytes, until they are unmapped. Empty if it cannot be read. */
semver_text file_map(const char *path);
void file_unmap(semver_text bytes);

/* Replaces `out` with a small file's bytes. */
bool file_try_read(struct buffer *out, const char *path);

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
