#include "rules/updates.h"

const struct refs *refs_after(const struct refs *before, const struct updates *updates)
{
    struct refs *updated = arena_alloc(1, sizeof *updated);
    struct refs *after = arena_alloc(1, sizeof *after);

    for (size_t i = 0; i < updates->count; i++)
        PUSH(updated,
             ((struct ref){.name = updates->items[i].name, .oid = updates->items[i].after}));
    refs_sort(updated);
    for (size_t i = 0; i < before->count; i++)
        if (!refs_find(updated, before->items[i].name))
            PUSH(after, before->items[i]);
    for (size_t i = 0; i < updated->count; i++)
        if (!oid_is_zero(&updated->items[i].oid))
            PUSH(after, updated->items[i]);
    return after;
}
