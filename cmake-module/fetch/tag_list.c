#include "fetch/tag_list.h"

#include "util/platform.h"

const struct tag_list *tag_list_load(const char *path)
{
    struct buffer contents = {0};
    struct tag_list *tags = arena_alloc(1, sizeof *tags);

    os_read_file(&contents, path);
    for (semver_text rest = text_of(arena_take_buffer(&contents)), line;
         text_take_until(&line, &rest, '\n');) {
        struct remote_tag tag;

        if (!text_take_until(&tag.text, &line, ' ') || !text_take_until(&tag.commit, &line, ' '))
            continue;
        tag.name = line;
        if (!semver_parse(&tag.version, NULL, tag.text.data, tag.text.length))
            ARENA_PUSH(tags, tag);
        else
            ARENA_PUSH(&tags->others, arena_copy(line));
    }
    return tags;
}

const struct remote_tag *tag_list_highest(const struct tag_list *tags, const semver_range *range)
{
    for (size_t i = 0; i < tags->count; i++)
        if (semver_satisfies(&tags->items[i].version, range))
            return &tags->items[i];
    return NULL;
}

const struct remote_tag *tag_list_find(const struct tag_list *tags, const char *name)
{
    for (size_t i = 0; i < tags->count; i++)
        if (text_is(tags->items[i].name, name))
            return &tags->items[i];
    return NULL;
}
