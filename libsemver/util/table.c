#include "util/table.h"

#include "util/digest.h"

struct table_entry {
    struct table_entry *next;
    uint64_t hash;
    semver_text key;
    void *value;
};

static struct table_entry *find(const struct table *table, semver_text key, uint64_t hash)
{
    struct table_entry *entry = table->size ? table->buckets[hash & (table->size - 1)] : NULL;

    while (entry && (entry->hash != hash || !text_equal(entry->key, key)))
        entry = entry->next;
    return entry;
}

static void add_to_bucket(struct table *table, struct table_entry *entry)
{
    struct table_entry **bucket = &table->buckets[entry->hash & (table->size - 1)];

    entry->next = *bucket;
    *bucket = entry;
}

static void grow(struct table *table)
{
    struct table old = *table;

    table->size = old.size ? 4 * old.size : 64;
    table->buckets = arena_alloc(table->size, sizeof(struct table_entry *));
    for (size_t i = 0; i < old.size; i++) {
        for (struct table_entry *entry = old.buckets[i], *next; entry; entry = next) {
            next = entry->next;
            add_to_bucket(table, entry);
        }
    }
}

void *table_get(const struct table *table, semver_text key)
{
    const struct table_entry *entry = find(table, key, digest_add(DIGEST_START, key));

    return entry ? entry->value : NULL;
}

void table_set(struct table *table, semver_text key, void *value)
{
    uint64_t hash = digest_add(DIGEST_START, key);
    struct table_entry *entry = find(table, key, hash);

    if (entry) {
        entry->value = value;
        return;
    }
    if (table->count++ == table->size)
        grow(table);
    entry = arena_alloc(1, sizeof *entry);
    *entry = (struct table_entry){.hash = hash, .key = key, .value = value};
    add_to_bucket(table, entry);
}
