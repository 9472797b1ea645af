/* A lock has a line for each fact, so that git can show and merge its changes. */
#include "fetch/lock.h"

#include <stdlib.h>
#include <string.h>

#include "internal/protocol.h"
#include "util/json.h"
#include "util/platform.h"

struct lock_entry *lock_find(const struct lock *lock, const char *name)
{
    for (size_t i = 0; i < lock->count; i++)
        if (text_is_ignoring_case(text_of(lock->items[i].name), name))
            return &lock->items[i];
    return NULL;
}

static const char *quoted(const char *string)
{
    struct buffer out = {0};

    json_string(&out, NULL, string);
    return arena_take_buffer(&out);
}

static const char *quoted_list(const struct strings *strings)
{
    struct buffer out = {0};

    json_open(&out, NULL, '[');
    for (size_t i = 0; i < strings->count; i++)
        json_string(&out, NULL, strings->items[i]);
    json_close(&out, ']');
    return arena_take_buffer(&out);
}

bool origin_equal(const struct origin *a, const struct origin *b)
{
    return !strcmp(quoted(a->url), quoted(b->url)) &&
           !strcmp(quoted(a->prefix), quoted(b->prefix)) &&
           !strcmp(quoted_list(&a->formats), quoted_list(&b->formats));
}

static const char *range_line(const struct request *request)
{
    struct buffer out = {0};

    json_open(&out, NULL, '{');
    json_string(&out, "by", request->by);
    if (request->dialect)
        json_string(&out, "dialect", request->dialect);
    if (request->includes_prereleases)
        json_literal(&out, "includePrerelease", "true");
    json_string(&out, "range", request->range);
    json_close(&out, '}');
    return arena_take_buffer(&out);
}

bool ranges_include(const struct requests *ranges, const struct request *request)
{
    for (size_t i = 0; i < ranges->count; i++)
        if (!strcmp(range_line(&ranges->items[i]), range_line(request)))
            return true;
    return false;
}

static int compare_ranges(const void *a, const void *b)
{
    return strcmp(range_line(a), range_line(b));
}

static int compare_entries(const void *a, const void *b)
{
    return strcmp(arena_lower_case(text_of(((const struct lock_entry *)a)->name)),
                  arena_lower_case(text_of(((const struct lock_entry *)b)->name)));
}

static void add_entry(struct buffer *out, struct lock_entry *entry)
{
    struct requests *ranges = &entry->ranges;

    buffer_printf(out, "    %s: {\n      \"commit\": %s,\n", quoted(entry->name),
                  quoted(entry->pin.commit));
    if (entry->origin.prefix)
        buffer_printf(out, "      \"prefix\": %s,\n", quoted(entry->origin.prefix));
    buffer_add_string(out, "      \"ranges\": [");
    if (ranges->count)
        qsort(ranges->items, ranges->count, sizeof *ranges->items, compare_ranges);
    for (size_t i = 0; i < ranges->count; i++)
        buffer_printf(out, "%s\n        %s", i ? "," : "", range_line(&ranges->items[i]));
    buffer_printf(out, "\n      ],\n      \"tag\": %s,\n", quoted(entry->pin.tag));
    if (entry->origin.formats.count)
        buffer_printf(out, "      \"tagFormats\": %s,\n", quoted_list(&entry->origin.formats));
    buffer_printf(out, "      \"url\": %s,\n      \"version\": %s\n    }",
                  quoted(entry->origin.url), quoted(entry->pin.version));
}

const char *lock_write(struct lock *lock)
{
    struct buffer out = {0};

    if (lock->count)
        qsort(lock->items, lock->count, sizeof *lock->items, compare_entries);
    buffer_printf(&out, "{\n  \"format\": %d,\n  \"packages\": {", LOCK_FORMAT);
    for (size_t i = 0; i < lock->count; i++) {
        buffer_add_string(&out, i ? ",\n" : "\n");
        add_entry(&out, &lock->items[i]);
    }
    buffer_add_string(&out, "\n  }\n}\n");
    return arena_take_buffer(&out);
}

static void encode_like(struct buffer *out, const char *text, const char *like)
{
    struct buffer model = {0};
    struct buffer lines = {0};

    os_read_file(&model, like);
    bool has_crlf = model.length && memchr(model.data, '\r', model.length);
    for (; *text; text++) {
        if (*text == '\n' && has_crlf)
            buffer_add_char(&lines, '\r');
        buffer_add_char(&lines, *text);
    }
    text_encode(out, text_of(arena_take_buffer(&lines)), (semver_text){model.data, model.length});
    buffer_free(&model);
}

void lock_save(struct lock *lock, const char *path, const char *like)
{
    struct buffer encoded = {0};

    encode_like(&encoded, lock_write(lock), like);

    semver_text contents = text_from_buffer(&encoded);
    FILE *stream = os_open(path, "wbx");
    if (!stream)
        die("cannot write %s: %s", like, strerror(errno));

    bool is_written = fwrite(contents.data, 1, contents.length, stream) == contents.length;
    if (fclose(stream) || !is_written) {
        int error = errno;

        os_remove(path);
        die("cannot write %s: %s", like, strerror(error));
    }
}
