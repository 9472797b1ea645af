#include "cli/dumper.h"

#include <errno.h>
#include <string.h>

#include "base/libexec.h"
#include "util/platform.h"

void dumper_run(const struct arguments *arguments)
{
    const char *dumper = libexec_find("abi-dump");

    if (!dumper)
        die_with_hints(
            "'abi dump' reads only ELF, and this git-semver was built without elfutils for that",
            "on Windows or macOS, make the dump on Linux or a BSD\n"
            "there, install elfutils (on Debian: libdw-dev), and build git-semver again");
    os_become(arguments_to_argv(arguments, dumper));
    die("cannot run '%s': %s", dumper, strerror(errno));
}
