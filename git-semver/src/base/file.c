#include "base/file.h"

#include <errno.h>
#include <string.h>

#include "base/report.h"
#include "util/platform.h"

bool file_exists(const char *path)
{
    struct os_status status;

    return os_lstat(&status, path);
}

bool file_is_directory(const char *path)
{
    struct os_status status;

    return os_lstat(&status, path) && status.kind == OS_DIRECTORY;
}

static void read_or_die(struct buffer *out, const char *path)
{
    if (!os_read_file(out, path))
        die("cannot read '%s': %s", path, strerror(errno));
}

bool file_read(struct buffer *out, const char *path)
{
    struct os_status status;

    if (!os_stat(&status, path)) {
        if (errno == ENOENT || errno == ENOTDIR)
            return false;
    } else if (status.kind != OS_FILE) {
        die("cannot read '%s': it is not a regular file", path);
    }
    read_or_die(out, path);
    return true;
}

void file_check_permission(const char *path)
{
    if (!os_access(path, OS_READ) && errno == EACCES)
        die_with_hints(
            arena_printf("cannot read '%s': %s", path, strerror(errno)),
            "its owner can mend that; for a shared repository, see core.sharedRepository");
}

void file_create(const char *path, semver_text contents)
{
    FILE *stream = os_open(path, "wbx");

    if (!stream)
        die("cannot create '%s': %s", path, strerror(errno));

    bool written = fwrite(contents.data, 1, contents.length, stream) == contents.length;
    if (fclose(stream) || !written) {
        int error = errno;

        os_remove(path);
        die("cannot write '%s': %s", path, strerror(error));
    }
}

void file_copy_status(const char *from, const char *to)
{
    struct os_status status;

    if (!os_stat(&status, from))
        die("cannot read '%s': %s", from, strerror(errno));
    os_set_permissions(to, status.permissions);
}

static const char *temporary_path(const char *path)
{
    return arena_printf("%s.semver-new", path);
}

/* Copies through a temporary file, so that `to` is never incomplete. */
static void copy(const char *from, const char *to)
{
    struct buffer contents = {0};

    if (!file_read(&contents, from))
        die("cannot read '%s': %s", from, strerror(ENOENT));

    file_create(temporary_path(to), text_from_buffer(&contents));
    file_copy_status(from, temporary_path(to));
    if (!os_rename(temporary_path(to), to))
        die("cannot write '%s': %s", to, strerror(errno));
}

void file_replace(const char *path, semver_text contents)
{
    file_remove_temporary(path);
    file_create(temporary_path(path), contents);
    file_move(temporary_path(path), path);
}

void file_link_or_copy(const char *from, const char *to)
{
    if (!os_link(from, to))
        copy(from, to);
}

void file_move(const char *from, const char *to)
{
    if (os_rename(from, to))
        return;
    if (errno != EXDEV)
        die("cannot write '%s': %s", to, strerror(errno));
    copy(from, to);
    os_remove(from);
}

void file_remove_temporary(const char *to)
{
    os_remove(temporary_path(to));
}

void file_read_stdin(struct buffer *out)
{
    if (!buffer_read(out, stdin))
        die("cannot read standard input: %s", strerror(errno));
}

void file_read_operand(struct buffer *out, const char *path)
{
    if (!strcmp(path, "-"))
        file_read_stdin(out);
    else
        read_or_die(out, path);
}
