#include "headers.h"

#include <stdlib.h>
#include <string.h>

const char *real_path(const char *path)
{
    char *real = realpath(path, NULL);
    const char *kept = real ? arena_copy(text_of(real)) : NULL;

    free(real);
    return kept;
}

static bool lies_in(const char *path, semver_text directory)
{
    return !strncmp(path, directory.data, directory.length) && path[directory.length] == '/';
}

static semver_text directory_of(const char *path)
{
    return (semver_text){path, (size_t)(strrchr(path, '/') - path)};
}

/*
 * Beside /usr/include/zlib.h lies all of libc. A system header is another library's if the search
 * found it in that very directory, unless it is <git2/...> for git2.h.
 */
static bool is_neighbour(const struct inclusion *inclusion, const char *header)
{
    semver_text directory = directory_of(header);
    const char *file_name = header + directory.length + 1;
    size_t length = strlen(inclusion->path);
    semver_text spelled = inclusion->spelling;

    if (!lies_in(inclusion->path, directory))
        return false;
    if (!inclusion->is_system || !text_take(&spelled, "<") || !spelled.length ||
        spelled.length > length ||
        lies_in(spelled.data, (semver_text){file_name, strcspn(file_name, ".")}))
        return true;
    return length - spelled.length < directory.length;
}

bool header_is_public(const struct job *job, const struct inclusion *inclusion)
{
    for (size_t i = 0; i < job->headers.count; i++)
        if (!strcmp(inclusion->path, job->headers.items[i]))
            return true;
    for (size_t i = 0; i < job->directories.count; i++)
        if (lies_in(inclusion->path, text_of(job->directories.items[i])))
            return true;
    for (size_t i = 0;
         i < job->headers.count && !job->directories.count && inclusion->is_from_public; i++)
        if (is_neighbour(inclusion, job->headers.items[i]))
            return true;
    return false;
}

/* From the innermost -I directory that has it, or else from the outermost public directory. */
const char *header_name(const struct job *job, const char *path)
{
    size_t searched = 0;
    size_t outermost = directory_of(path).length;

    for (size_t i = 0; i < job->flags.count; i++) {
        semver_text flag = text_of(job->flags.items[i]);

        if (!text_take(&flag, "-I") && !text_take(&flag, "-isystem"))
            continue;

        const char *directory = real_path(
            flag.length || i + 1 == job->flags.count ? flag.data : job->flags.items[i + 1]);
        if (directory && lies_in(path, text_of(directory)) && strlen(directory) > searched)
            searched = strlen(directory);
    }
    for (size_t i = 0; i < job->headers.count + job->directories.count; i++) {
        semver_text directory = i < job->headers.count
                                    ? directory_of(job->headers.items[i])
                                    : text_of(job->directories.items[i - job->headers.count]);

        if (lies_in(path, directory) && directory.length < outermost)
            outermost = directory.length;
    }
    return path + (searched ? searched : outermost) + 1;
}
