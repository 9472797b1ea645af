#include "repo/direct/delta.h"

#include "repo/direct/inflate.h"

static unsigned take_byte(semver_text *rest)
{
    unsigned byte = (unsigned char)*rest->data;

    *rest = text_after(*rest, 1);
    return byte;
}

bool delta_take_size(size_t *out, semver_text *rest)
{
    *out = 0;
    for (unsigned shift = 0; rest->length && shift < 28; shift += 7) {
        unsigned byte = take_byte(rest);

        *out |= (size_t)(byte & 0x7f) << shift;
        if (!(byte & 0x80))
            return *out <= LARGEST_OBJECT;
    }
    return false;
}

/*
 * A copy names its offset in up to four bytes and its length in three. Its bits say which follow.
 */
static bool take_copy(semver_text *out, semver_text *delta, unsigned command, semver_text base)
{
    uint64_t fields = 0;

    for (unsigned i = 0; i < 7; i++) {
        if (command & 1U << i && !delta->length)
            return false;
        if (command & 1U << i)
            fields |= (uint64_t)take_byte(delta) << 8 * i;
    }

    size_t offset = fields & UINT32_MAX;
    size_t length = fields >> 32 ? (size_t)(fields >> 32) : 0x10000;
    if (offset > base.length || length > base.length - offset)
        return false;
    *out = (semver_text){base.data + offset, length};
    return true;
}

static bool take_piece(semver_text *out, semver_text *delta, semver_text base)
{
    unsigned command = take_byte(delta);

    if (command & 0x80)
        return take_copy(out, delta, command, base);
    if (!command || command > delta->length)
        return false;
    *out = (semver_text){delta->data, command};
    *delta = text_after(*delta, command);
    return true;
}

bool delta_apply(struct buffer *out, semver_text base, semver_text delta)
{
    size_t base_size = 0;
    size_t size = 0;

    buffer_truncate(out, 0);
    if (!delta_take_size(&base_size, &delta) || base_size != base.length ||
        !delta_take_size(&size, &delta))
        return false;
    for (semver_text piece; delta.length;) {
        if (!take_piece(&piece, &delta, base) || piece.length > size - out->length)
            return false;
        buffer_add(out, piece.data, piece.length);
    }
    return out->length == size;
}
