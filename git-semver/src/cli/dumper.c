#include "cli/dumper.h"

#include <errno.h>
#include <string.h>

#include "base/libexec.h"
#include "util/platform.h"

static void add_option(struct strings *words, const char *name, const struct strings *values)
{
    for (size_t i = 0; i < values->count; i++)
        PUSH(words, arena_printf("--%s=%s", name, values->items[i]));
}

void dumper_run(const struct arguments *arguments)
{
    const char *dumper = libexec_find("abi-dump");
    struct strings *words = arena_alloc(1, sizeof *words);
    size_t first_flag = arguments->before_dashes;

    if (!dumper)
        die_with_hints(
            "'abi dump' reads only ELF, and this git-semver was built without elfutils for that",
            "on Windows or macOS, make the dump on Linux or a BSD\n"
            "there, install elfutils (on Debian: libdw-dev), and build git-semver again");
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
    os_become(words->items);
    die("cannot run '%s': %s", dumper, strerror(errno));
}
