#include "table.h"

#include "base/digest.h"

struct slot {
    semver_text key; /* its data is NULL in a free slot */
    void *value;
};

static struct slot *slot_for(const struct table *table, semver_text key)
{
    for (uint64_t at = digest_add(DIGEST_START, key);; at++) {
        struct slot *slot = &table->slots[at & (table->size - 1)];

        if (!slot->key.data || text_equal(slot->key, key))
            return slot;
    }
}

void *table_get(const struct table *table, semver_text key)
{
    return table->size ? slot_for(table, key)->value : NULL;
}

static void grow(struct table *table)
{
    struct table old = *table;

    table->size = old.size ? 4 * old.size : 64;
    table->slots = arena_alloc(table->size, sizeof *table->slots);
    for (size_t i = 0; i < old.size; i++)
        if (old.slots[i].key.data)
            *slot_for(table, old.slots[i].key) = old.slots[i];
}

void table_set(struct table *table, semver_text key, void *value)
{
    if (2 * table->count >= table->size)
        grow(table);

    struct slot *slot = slot_for(table, key);
    table->count += !slot->key.data;
    *slot = (struct slot){key.data ? key : text_of(""), value};
}
