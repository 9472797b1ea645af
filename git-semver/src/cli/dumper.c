#include "cli/dumper.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

/* In a build directory, it lies beside this program. */
#ifndef WAY_TO_LIBEXEC
#define WAY_TO_LIBEXEC "."
#endif

static const char *dumper_near(const char *program)
{
    static const char *const ways[] = {".", WAY_TO_LIBEXEC};
    char *real = realpath(program, NULL);
    const char *found = NULL;

    for (size_t i = 0; real && !found && i < COUNT_OF(ways); i++) {
        const char *path =
            keep_printf("%.*s/%s/abi-dump", (int)(strrchr(real, '/') - real), real, ways[i]);

        found = file_exists(path) ? path : NULL;
    }
    free(real);
    return found;
}

/* Without /proc, this program is taken to be the one that git finds. */
static const char *find_dumper(void)
{
    const char *search = getenv("PATH");

    if (file_exists("/proc/self/exe"))
        return dumper_near("/proc/self/exe");
    for (semver_text rest = text_of(search ? search : ""), directory;
         text_take_until(&directory, &rest, ':');) {
        const char *program = keep_printf("%.*s/git-semver", TEXT_ARGS(directory));

        if (!access(program, X_OK))
            return dumper_near(program);
    }
    return NULL;
}

static void add_option(struct strings *words, const char *name, const struct strings *values)
{
    for (size_t i = 0; i < values->count; i++)
        PUSH(words, keep_printf("--%s=%s", name, values->items[i]));
}

void dumper_run(const struct arguments *arguments)
{
    const char *dumper = find_dumper();
    struct strings *words = keep_alloc(1, sizeof *words);
    size_t first_flag = arguments->before_dashes;

    if (!dumper)
        die("install elfutils (on Debian: libdw-dev), and build git-semver again",
            "this git-semver was built without elfutils, which 'abi dump' needs");
    PUSH(words, dumper);
    add_option(words, "header", &arguments->given[OPTION_HEADER]);
    add_option(words, "header-dir", &arguments->given[OPTION_HEADER_DIR]);
    add_option(words, "language", &arguments->given[OPTION_LANGUAGE]);
    add_option(words, "output", &arguments->given[OPTION_OUTPUT]);
    add_option(words, "check", &arguments->given[OPTION_CHECK]);
    add_option(words, "library",
               &(struct strings){arguments->operands.items + 1, first_flag - 1, 0});
    PUSH(words, "--");
    for (size_t i = first_flag; i < arguments->operands.count; i++)
        PUSH(words, arguments->operands.items[i]);
    PUSH(words, NULL);
    execv(dumper, (char **)words->items);
    die(NULL, "cannot run '%s': %s", dumper, strerror(errno));
}
