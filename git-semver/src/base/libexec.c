#include "base/libexec.h"

#include <string.h>

#include "base/file.h"
#include "util/platform.h"

/* In a build directory, they lie beside this program. */
#ifndef WAY_TO_LIBEXEC
#define WAY_TO_LIBEXEC "."
#endif

const char *libexec_find(const char *name)
{
    static const char *const ways[] = {".", WAY_TO_LIBEXEC};
    const char *program = os_program_path("git-semver");

    for (size_t i = 0; program && i < COUNT_OF(ways); i++) {
        const char *path = arena_printf("%.*s/%s/%s", (int)(strrchr(program, '/') - program),
                                        program, ways[i], name);

        if (file_exists(path))
            return path;
    }
    return NULL;
}
