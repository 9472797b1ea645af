/* One pack and its index, of version 2. The format is in gitformat-pack(5). */
#ifndef REPO_DIRECT_PACK_H
#define REPO_DIRECT_PACK_H

#include "repo/fanout.h"

struct pack {
    size_t oid_size;
    struct fanout fanout;
    const char *offsets;
    semver_text large_offsets;
    const char *checksum; /* of the pack that the index was made for */
    semver_text data;     /* without that checksum; empty until it is attached */
};

/* These two are false if the file does not fit. Its bytes must outlive the pack. */
bool pack_parse_index(struct pack *out, semver_text file, size_t oid_size);
bool pack_attach(struct pack *pack, semver_text file);

/* Where an object starts, or 0. It needs only the index. */
uint64_t pack_find(const struct pack *pack, const struct oid *oid);

/*
 * The object lasts until the next read of any pack. It is missing if it is damaged. No base of a
 * delta is remembered, and `detour` grows by the work that they took, in bytes.
 */
struct object pack_read(size_t *detour, const struct pack *pack, uint64_t offset);

#endif
