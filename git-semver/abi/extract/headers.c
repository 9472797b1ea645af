#include "headers.h"

#include <stdlib.h>
#include <string.h>

const char *real_path(const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = real ? arena_copy(text_of(real)) : NULL;

    free(real);
    return copy;
}

static bool is_in_directory(const char *path, semver_text directory)
{
    return !strncmp(path, directory.data, directory.length) && path[directory.length] == '/';
}

static semver_text directory_of(const char *path)
{
    return (semver_text){path, (size_t)(strrchr(path, '/') - path)};
}

/*
 * Whether an included file belongs to the same library as `header`. All of libc is next to
 * /usr/include/zlib.h, so a system header that the search found in that very directory is another
 * library's, unless it is like <git2/...> for git2.h.
 */
static bool is_neighbour(const struct inclusion *inclusion, const char *header)
{
    semver_text directory = directory_of(header);
    const char *file_name = header + directory.length + 1;
    size_t length = strlen(inclusion->path);
    semver_text spelled = inclusion->spelling;

    if (!is_in_directory(inclusion->path, directory))
        return false;
    if (!inclusion->is_system || !text_take(&spelled, "<") || !spelled.length ||
        spelled.length > length ||
        is_in_directory(spelled.data, (semver_text){file_name, strcspn(file_name, ".")}))
        return true;
    return length - spelled.length < directory.length;
}

bool header_is_public(const struct dump_options *options, const struct inclusion *inclusion)
{
    for (size_t i = 0; i < options->headers.count; i++)
        if (!strcmp(inclusion->path, options->headers.items[i]))
            return true;
    for (size_t i = 0; i < options->directories.count; i++)
        if (is_in_directory(inclusion->path, text_of(options->directories.items[i])))
            return true;
    for (size_t i = 0;
         i < options->headers.count && !options->directories.count && inclusion->is_from_public;
         i++)
        if (is_neighbour(inclusion, options->headers.items[i]))
            return true;
    return false;
}

/* The name is relative to the innermost -I directory, or else to the outermost public directory. */
const char *header_name(const struct dump_options *options, const char *path)
{
    size_t searched = 0;
    size_t outermost = directory_of(path).length;

    for (size_t i = 0; i < options->flags.count; i++) {
        semver_text flag = text_of(options->flags.items[i]);

        if (!text_take(&flag, "-I") && !text_take(&flag, "-isystem"))
            continue;

        const char *directory = real_path(
            flag.length || i + 1 == options->flags.count ? flag.data : options->flags.items[i + 1]);
        if (directory && is_in_directory(path, text_of(directory)) && strlen(directory) > searched)
            searched = strlen(directory);
    }
    for (size_t i = 0; i < options->headers.count + options->directories.count; i++) {
        semver_text directory =
            i < options->headers.count
                ? directory_of(options->headers.items[i])
                : text_of(options->directories.items[i - options->headers.count]);

        if (is_in_directory(path, directory) && directory.length < outermost)
            outermost = directory.length;
    }
    return path + (searched ? searched : outermost) + 1;
}
