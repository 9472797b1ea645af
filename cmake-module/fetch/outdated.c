/* The table of the target semver-outdated. */
#include <string.h>

#include "fetch/lock.h"
#include "fetch/tag_list.h"
#include "internal/protocol.h"

enum {
    COLUMNS = 4
};

struct row {
    const char *cells[COLUMNS];
    const char *remark;
};

static const char *version_of(const struct remote_tag *tag)
{
    return tag ? arena_copy(tag->text) : "-";
}

/* Returns the highest tag. A pre-release counts only if it is in range. */
static const struct remote_tag *highest_of_all(const struct tag_list *tags,
                                               const struct remote_tag *in_range)
{
    for (size_t i = 0; i < tags->count; i++)
        if (&tags->items[i] == in_range || !semver_is_prerelease(&tags->items[i].version))
            return &tags->items[i];
    return NULL;
}

/* A package whose tags could not be listed gets question marks. */
static struct row row_of(const struct package *package, const struct lock_entry *entry)
{
    struct row row = {{package->name, entry ? entry->pin.version : "-", "?", "?"}, ""};

    if (!package->fetch.tag_file)
        return row;

    const struct tag_list *tags = tag_list_load(package->fetch.tag_file);
    const struct remote_tag *locked = entry ? tag_list_find(tags, entry->pin.tag) : NULL;
    const struct remote_tag *in_range =
        tag_list_highest(tags, requests_intersect(&package->requests, package->name));

    row.cells[2] = version_of(in_range);
    row.cells[3] = version_of(highest_of_all(tags, in_range));
    if (entry && !(locked && text_is(locked->commit, entry->pin.commit)))
        row.remark =
            arena_printf("the tag %s %s", entry->pin.tag, locked ? "has moved" : "is gone");
    return row;
}

void cmd_outdated(const char *input)
{
    const struct state *state = state_read(input);
    const struct lock *lock = lock_load_or_die(state->project.lock);
    struct row *rows = arena_alloc(state->count + 1, sizeof *rows);
    size_t widths[COLUMNS] = {0};
    struct buffer out = {0};

    rows[0] = (struct row){{"Package", "Locked", "In range", "Highest"}, ""};
    for (size_t i = 0; i < state->count; i++)
        rows[i + 1] = row_of(&state->items[i], lock_find(lock, state->items[i].name));
    for (size_t i = 0; i <= state->count; i++)
        for (size_t j = 0; j < COLUMNS; j++)
            if (strlen(rows[i].cells[j]) > widths[j])
                widths[j] = strlen(rows[i].cells[j]);

    for (size_t i = 0; i <= state->count; i++) {
        for (size_t j = 0; j < COLUMNS; j++)
            buffer_printf(&out, "%-*s", j + 1 < COLUMNS || *rows[i].remark ? (int)widths[j] + 2 : 0,
                          rows[i].cells[j]);
        buffer_printf(&out, "%s\n", rows[i].remark);
    }
    reply("TEXT", arena_take_buffer(&out));
}
