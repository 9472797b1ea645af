#include "repo/fanout.h"

#include <string.h>

#include "base/endian.h"

uint32_t fanout_count(const char *table)
{
    return be32_at(table + FANOUT_SIZE - 4);
}

bool fanout_find(uint32_t *position, const struct fanout *fanout, const struct oid *oid)
{
    size_t first = oid->bytes[0];
    uint64_t start = be64_at((const char *)oid->bytes);
    uint32_t low = first ? be32_at(fanout->table + 4 * (first - 1)) : 0;
    uint32_t high = be32_at(fanout->table + 4 * first);

    while (low < high && high <= fanout->count) {
        uint32_t middle = low + (high - low) / 2;
        const char *name = fanout->names + (size_t)middle * oid->size;
        uint64_t other = be64_at(name);
        int order = other == start ? memcmp(name, oid->bytes, oid->size) : other < start ? -1 : 1;

        if (!order) {
            *position = middle;
            return true;
        }
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}
