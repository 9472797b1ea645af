#include "fetch/outdated.h"

#include <string.h>

#include "fetch/lock_file.h"
#include "gate/choose.h"

enum {
    COLUMNS = 4
};

struct row {
    const char *cells[COLUMNS];
    const char *remark;
};

static const char *version_of(const struct listed *listed)
{
    return listed ? arena_copy(listed->text) : "-";
}

/* A pre-release counts only if it is in range. */
static const struct listed *highest_of_all(const struct listing *listing,
                                           const struct listed *in_range)
{
    for (size_t i = 0; i < listing->count; i++)
        if (&listing->items[i] == in_range || !semver_is_prerelease(&listing->items[i].version))
            return &listing->items[i];
    return NULL;
}

static struct row row_of(struct package *package, const struct entry *entry)
{
    struct row row = {{package->name, entry ? entry->pin.version : "-", "?", "?"}, ""};

    if (!package->fetching.listing)
        return row;

    const struct listing *listing = listing_load(package->fetching.listing);
    const struct listed *locked = entry ? listing_find(listing, entry->pin.tag) : NULL;
    struct verdict verdict = judge(package);
    const struct listed *in_range = listing_highest(listing, verdict.common);

    semver_range_free(verdict.common);
    row.cells[2] = version_of(in_range);
    row.cells[3] = version_of(highest_of_all(listing, in_range));
    if (entry && !(locked && text_is(locked->commit, entry->pin.commit)))
        row.remark =
            arena_printf("the tag %s %s", entry->pin.tag, locked ? "has moved" : "is gone");
    return row;
}

const char *outdated_table(struct ledger *ledger, const struct lock *lock)
{
    struct row *rows = arena_alloc(ledger->count + 1, sizeof *rows);
    size_t widths[COLUMNS] = {0};
    struct buffer out = {0};

    rows[0] = (struct row){{"Package", "Locked", "In range", "Highest"}, ""};
    for (size_t i = 0; i < ledger->count; i++)
        rows[i + 1] = row_of(&ledger->items[i], lock_find(lock, ledger->items[i].name));
    for (size_t i = 0; i <= ledger->count; i++)
        for (size_t j = 0; j < COLUMNS; j++)
            if (strlen(rows[i].cells[j]) > widths[j])
                widths[j] = strlen(rows[i].cells[j]);

    for (size_t i = 0; i <= ledger->count; i++) {
        for (size_t j = 0; j < COLUMNS; j++)
            buffer_printf(&out, "%-*s", j + 1 < COLUMNS || *rows[i].remark ? (int)widths[j] + 2 : 0,
                          rows[i].cells[j]);
        buffer_printf(&out, "%s\n", rows[i].remark);
    }
    return arena_take_buffer(&out);
}
