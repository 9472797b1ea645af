#include "abi/compare/dump.h"

#include <stdlib.h>
#include <string.h>

const char *fact_name(const struct fact *fact)
{
    const char *space = strchr(fact->key, ' ');

    return space ? space + 1 : "";
}

bool fact_is(const struct fact *fact, const char *kinds)
{
    return text_is_one_of((semver_text){fact->key, strcspn(fact->key, " ")}, kinds);
}

static int by_key(const void *a, const void *b)
{
    const struct fact *first = a;
    const struct fact *second = b;
    int order = strcmp(first->key, second->key);

    return order ? order : strcmp(first->value, second->value);
}

void dump_sort(struct dump *dump)
{
    struct facts *facts = &dump->facts;
    size_t kept = 0;

    if (facts->count)
        qsort(facts->items, facts->count, sizeof *facts->items, by_key);
    for (size_t i = 0; i < facts->count; i++)
        if (!kept || strcmp(facts->items[i].key, facts->items[kept - 1].key) != 0)
            facts->items[kept++] = facts->items[i];
    facts->count = kept;
}

struct facts dump_starting(const struct dump *dump, const char *start)
{
    const struct facts *facts = &dump->facts;
    size_t length = strlen(start);
    size_t low = 0;
    size_t high = facts->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (strcmp(facts->items[middle].key, start) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    while (high < facts->count && !strncmp(facts->items[high].key, start, length))
        high++;
    return (struct facts){high > low ? facts->items + low : NULL, high - low, 0};
}

const struct fact *dump_find(const struct dump *dump, const char *key)
{
    struct facts found = dump_starting(dump, key);

    return found.count && !strcmp(found.items->key, key) ? found.items : NULL;
}

const char *dump_soname(const struct dump *dump)
{
    struct facts found = dump_starting(dump, "soname ");

    return found.count ? fact_name(found.items) : NULL;
}

const char *dumps_mismatch(const struct dump *old, const struct dump *new)
{
    if (strcmp(old->target, new->target) != 0)
        return arena_printf("the old dump is for %s, and the new one for %s", old->target,
                            new->target);
    if (!old->compiler != !new->compiler)
        return "one dump is of C, and the other of C++";
    if (dump_starting(old, "symbol ").count && !dump_starting(new, "symbol ").count &&
        dump_starting(new, "function ").count)
        return "the new dump was made without its library";
    return NULL;
}
