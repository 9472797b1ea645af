#include "repo/direct/pack.h"

#include <string.h>

#include "base/endian.h"
#include "repo/direct/delta.h"
#include "repo/direct/inflate.h"

enum {
    INDEX_HEADER_SIZE = 8,
    PACK_HEADER_SIZE = 12,
    OFFSET_DELTA = 6,
    REF_DELTA = 7,
    DEEPEST = 4095, /* git makes no longer chain of deltas, and a loop is one */
    STEP_COST = 256 /* starting to inflate takes as long as that many bytes do */
};

#define LARGE_OFFSET 0x80000000U

bool pack_parse_index(struct pack *out, semver_text file, size_t oid_size)
{
    if (file.length < INDEX_HEADER_SIZE + FANOUT_SIZE ||
        memcmp(file.data, "\377tOc\0\0\0\2", 8) != 0)
        return false;

    const char *table = file.data + INDEX_HEADER_SIZE;
    uint32_t count = fanout_count(table);
    /* Each object has a name, a CRC and an offset. Two checksums end the file. */
    uint64_t tables_end = INDEX_HEADER_SIZE + FANOUT_SIZE + (uint64_t)count * (oid_size + 8);
    if (file.length < tables_end + 2 * oid_size)
        return false;

    const char *checksum = file.data + file.length - 2 * oid_size;
    const char *large = file.data + tables_end;
    *out = (struct pack){.oid_size = oid_size,
                         .fanout = {table, table + FANOUT_SIZE, count},
                         .offsets = large - (size_t)count * 4,
                         .large_offsets = {large, (size_t)(checksum - large)},
                         .checksum = checksum};
    return true;
}

bool pack_attach(struct pack *pack, semver_text file)
{
    size_t size = pack->oid_size;

    if (file.length < PACK_HEADER_SIZE + size || memcmp(file.data, "PACK\0\0\0\2", 8) != 0 ||
        memcmp(file.data + file.length - size, pack->checksum, size) != 0)
        return false;
    pack->data = (semver_text){file.data, file.length - size};
    return true;
}

uint64_t pack_find(const struct pack *pack, const struct oid *oid)
{
    uint32_t position = 0;

    if (oid->size != pack->oid_size || !fanout_find(&position, &pack->fanout, oid))
        return 0;

    uint32_t offset = be32_at(pack->offsets + (size_t)position * 4);
    size_t index = offset & ~LARGE_OFFSET;
    if (!(offset & LARGE_OFFSET))
        return offset;
    return index < pack->large_offsets.length / 8 ? be64_at(pack->large_offsets.data + index * 8)
                                                  : 0;
}

struct entry {
    unsigned type;
    size_t size;
    uint64_t base;      /* the offset of a delta's, or 0 */
    semver_text stream; /* and all that follows it */
};

/* How far back the base is. Each further byte also adds one, so that no number has two forms. */
static uint64_t take_base_by_offset(semver_text *rest, uint64_t offset)
{
    uint64_t distance = 0;

    for (size_t i = 0; i < rest->length && i < 8; i++) {
        distance = (distance + (i > 0)) << 7 | (rest->data[i] & 0x7f);
        if (!(rest->data[i] & 0x80)) {
            *rest = text_after(*rest, i + 1);
            return distance < offset ? offset - distance : 0;
        }
    }
    return 0;
}

static uint64_t take_base_by_name(semver_text *rest, const struct pack *pack)
{
    struct oid oid = {.size = (unsigned char)pack->oid_size};

    if (rest->length < oid.size)
        return 0;
    memcpy(oid.bytes, rest->data, oid.size);
    *rest = text_after(*rest, oid.size);
    return pack_find(pack, &oid);
}

/* Its first byte has the type and the lowest four bits of the size. */
static bool read_entry(struct entry *out, const struct pack *pack, uint64_t offset)
{
    if (offset < PACK_HEADER_SIZE || offset >= pack->data.length)
        return false;

    unsigned first = (unsigned char)pack->data.data[offset];
    *out = (struct entry){.type = first >> 4 & 7, .stream = text_after(pack->data, offset + 1)};
    if (first & 0x80 && !delta_take_size(&out->size, &out->stream))
        return false;
    out->size = out->size << 4 | (first & 0xf);
    if (out->type == OFFSET_DELTA)
        out->base = take_base_by_offset(&out->stream, offset);
    else if (out->type == REF_DELTA)
        out->base = take_base_by_name(&out->stream, pack);
    return out->base || (out->type >= OBJECT_COMMIT && out->type <= OBJECT_TAG);
}

static bool inflate_entry(struct buffer *out, struct entry entry)
{
    return inflate_take(out, &entry.stream) && out->length == entry.size;
}

static semver_text text_in(const struct buffer *buffer)
{
    return (semver_text){buffer->data, buffer->length};
}

struct object pack_read(size_t *detour, const struct pack *pack, uint64_t offset)
{
    static struct {
        struct entry *items;
        size_t count;
        size_t capacity;
    } deltas;
    static struct buffer results[2];
    static struct buffer delta;
    struct entry entry;

    for (deltas.count = 0;; offset = entry.base) {
        if (deltas.count > DEEPEST || !read_entry(&entry, pack, offset))
            return (struct object){0};
        if (!entry.base)
            break;
        PUSH(&deltas, entry);
    }

    if (!inflate_entry(&results[deltas.count % 2], entry))
        return (struct object){0};
    for (size_t i = deltas.count; i--;) {
        semver_text base = text_in(&results[(i + 1) % 2]);

        *detour += STEP_COST + base.length;
        if (!inflate_entry(&delta, deltas.items[i]) ||
            !delta_apply(&results[i % 2], base, text_in(&delta)))
            return (struct object){0};
    }
    return (struct object){(enum object_type)entry.type, text_in(&results[0])};
}
