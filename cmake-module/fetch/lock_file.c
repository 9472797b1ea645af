#include "fetch/lock_file.h"

#include <errno.h>
#include <string.h>

#include "util/platform.h"
#include "util/read_file.h"

const char *lock_load(struct lock *out, const char *path)
{
    struct buffer contents = {0};
    int trouble = buffer_read_file(&contents, path) ? 0 : errno;

    text_decode(&contents);
    struct lock_fault fault = lock_read(out, (semver_text){contents.data, contents.length});
    buffer_free(&contents);
    if (trouble)
        return trouble == ENOENT ? NULL
                                 : arena_printf("cannot read %s: %s", path, strerror(trouble));

    switch (fault.kind) {
    case LOCK_CONFLICTED:
        return arena_printf("%s:%zu: the lock has a merge conflict\n"
                            "Take either side, and configure again: what the other side's ranges "
                            "need is then resolved anew.",
                            path, fault.line);
    case LOCK_NEWER:
        return arena_printf("%s has format %s, and this git-semver reads only format %d\n"
                            "Use a newer git-semver.",
                            path, fault.what, LOCK_FORMAT);
    case LOCK_DAMAGED:
        return arena_printf("%s:%zu: the lock is damaged: %s\n"
                            "Restore it from git, or delete it to resolve every package anew.",
                            path, fault.line, fault.what);
    default:
        return NULL;
    }
}

static void encode_like(struct buffer *out, const char *text, const char *like)
{
    struct buffer model = {0};
    struct buffer lines = {0};

    buffer_read_file(&model, like);
    bool has_crlf = model.length && memchr(model.data, '\r', model.length);
    for (; *text; text++) {
        if (*text == '\n' && has_crlf)
            buffer_add_char(&lines, '\r');
        buffer_add_char(&lines, *text);
    }
    text_encode(out, text_of(arena_take_buffer(&lines)), (semver_text){model.data, model.length});
    buffer_free(&model);
}

const char *lock_save(const char *path, struct lock *lock, const char *like)
{
    struct buffer contents = {0};

    encode_like(&contents, lock_write(lock), like);

    FILE *stream = os_open(path, "wbx");
    bool is_written =
        stream && fwrite(contents.data, 1, contents.length, stream) == contents.length;
    is_written = stream && !fclose(stream) && is_written;

    const char *cause = is_written ? NULL : strerror(errno);
    buffer_free(&contents);
    if (cause && stream)
        os_remove(path);
    return cause ? arena_printf("cannot write %s: %s", like, cause) : NULL;
}

struct listing *listing_load(const char *path)
{
    /* Its items point into the file, which may be large, and so is not copied. */
    struct buffer *contents = arena_alloc(1, sizeof *contents);
    struct listing *listing = arena_alloc(1, sizeof *listing);

    buffer_read_file(contents, path);
    for (semver_text rest = {contents->data, contents->length}, line;
         text_take_until(&line, &rest, '\n');) {
        struct listed listed;

        if (!text_take_until(&listed.text, &line, ' ') ||
            !text_take_until(&listed.commit, &line, ' '))
            continue;
        listed.tag = line;
        if (!semver_parse(&listed.version, NULL, listed.text.data, listed.text.length))
            PUSH(listing, listed);
        else
            PUSH(&listing->others, arena_copy(line));
    }
    return listing;
}

const struct listed *listing_highest(const struct listing *listing, const semver_range *range)
{
    for (size_t i = 0; i < listing->count; i++)
        if (semver_satisfies(&listing->items[i].version, range))
            return &listing->items[i];
    return NULL;
}

const struct listed *listing_find(const struct listing *listing, const char *tag)
{
    for (size_t i = 0; i < listing->count; i++)
        if (text_is(listing->items[i].tag, tag))
            return &listing->items[i];
    return NULL;
}
