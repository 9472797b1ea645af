#include "fetch/lock_file.h"

#include <errno.h>
#include <string.h>

#include "util/platform.h"

static const char *describe_error(struct lock_error error, const char *path)
{
    if (error.kind == LOCK_CONFLICTED)
        return arena_printf("%s:%zu: the lock has a merge conflict\n"
                            "Take either side, and configure again: what the other side's ranges "
                            "need is then resolved anew.",
                            path, error.line);
    if (error.kind == LOCK_NEWER)
        return arena_printf("%s has format %s, and this git-semver reads only format %d\n"
                            "Use a newer git-semver.",
                            path, error.detail, LOCK_FORMAT);
    return arena_printf("%s:%zu: the lock is damaged: %s\n"
                        "Restore it from git, or delete it to resolve every package anew.",
                        path, error.line, error.detail);
}

struct lock *lock_load(const char *path, const char **error)
{
    struct buffer contents = {0};
    struct lock_error invalid;
    struct lock *lock = NULL;

    if (os_read_file(&contents, path)) {
        text_decode(&contents);
        lock = lock_read((semver_text){contents.data, contents.length}, &invalid);
        if (!lock)
            *error = describe_error(invalid, path);
    } else if (errno == ENOENT) {
        lock = arena_alloc(1, sizeof *lock);
    } else {
        *error = arena_printf("cannot read %s: %s", path, strerror(errno));
    }
    buffer_free(&contents);
    return lock;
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

bool lock_save(struct lock *lock, const char *path, const char *like, const char **error)
{
    struct buffer contents = {0};

    encode_like(&contents, lock_write(lock), like);

    FILE *stream = os_open(path, "wbx");
    bool is_written =
        stream && fwrite(contents.data, 1, contents.length, stream) == contents.length;
    is_written = stream && !fclose(stream) && is_written;

    if (!is_written)
        *error = arena_printf("cannot write %s: %s", like, strerror(errno));
    buffer_free(&contents);
    if (!is_written && stream)
        os_remove(path);
    return is_written;
}
