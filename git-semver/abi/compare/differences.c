#include "abi/compare/compare.h"

#include "util/json.h"

void differences_add(struct differences *out, const struct differences *more)
{
    struct differences all = {arena_alloc(out->count + more->count, sizeof *all.items), 0, 0};

    for (enum difference_kind kind = 0; kind <= DIFFERENCE_ADDITION; kind++) {
        for (size_t i = 0; i < out->count + more->count; i++) {
            const struct difference *difference =
                i < out->count ? &out->items[i] : &more->items[i - out->count];

            if (difference->kind == kind)
                all.items[all.count++] = *difference;
        }
    }
    *out = all;
}

semver_level differences_level(const struct differences *differences)
{
    if (!differences->count)
        return SEMVER_LEVEL_NONE;
    return differences->items[0].kind == DIFFERENCE_ADDITION ? SEMVER_LEVEL_MINOR
                                                             : SEMVER_LEVEL_MAJOR;
}

const char *difference_kind_name(enum difference_kind kind)
{
    static const char *const names[] = {[DIFFERENCE_BINARY] = "binary",
                                        [DIFFERENCE_SOURCE] = "source",
                                        [DIFFERENCE_ADDITION] = "addition"};

    return names[kind];
}

void differences_write(struct buffer *out, const struct differences *differences)
{
    for (size_t i = 0; i < differences->count; i++) {
        buffer_printf(out, "%-10s", difference_kind_name(differences->items[i].kind));
        buffer_add_printable(out, text_of(differences->items[i].message));
        buffer_add_char(out, '\n');
    }
}

void differences_write_json(struct buffer *out, const char *key,
                            const struct differences *differences)
{
    json_open(out, key, '[');
    for (size_t i = 0; i < differences->count; i++) {
        const struct difference *difference = &differences->items[i];

        json_open(out, NULL, '{');
        json_string(out, "name", difference->name);
        json_string(out, "kind", difference_kind_name(difference->kind));
        json_string(out, "message", difference->message);
        json_string(out, "old", difference->old);
        json_string(out, "new", difference->new);
        json_close(out, '}');
    }
    json_close(out, ']');
}
