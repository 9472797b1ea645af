#include "base/libexec.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

/* In a build directory, they lie beside this program. */
#ifndef WAY_TO_LIBEXEC
#define WAY_TO_LIBEXEC "."
#endif

static const char *find_near(const char *program, const char *name)
{
    static const char *const ways[] = {".", WAY_TO_LIBEXEC};
    char *real = realpath(program, NULL);
    const char *found = NULL;

    for (size_t i = 0; real && !found && i < COUNT_OF(ways); i++) {
        const char *path =
            keep_printf("%.*s/%s/%s", (int)(strrchr(real, '/') - real), real, ways[i], name);

        found = file_exists(path) ? path : NULL;
    }
    free(real);
    return found;
}

/* Without /proc, this program is taken to be the one that git finds. */
const char *libexec_find(const char *name)
{
    const char *search = getenv("PATH");

    if (file_exists("/proc/self/exe"))
        return find_near("/proc/self/exe", name);
    for (semver_text rest = text_of(search ? search : ""), directory;
         text_take_until(&directory, &rest, ':');) {
        const char *program = keep_printf("%.*s/git-semver", TEXT_ARGS(directory));

        if (!access(program, X_OK))
            return find_near(program, name);
    }
    return NULL;
}
