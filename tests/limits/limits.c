/* Huge input under caps on memory, stack and processor time, which catch runaways only. */
#include <stdlib.h>

#include "support/shell.h"

REPOSITORY_SUITE(limits);

/* AddressSanitizer reserves terabytes of address space. */
static const char *capped(int megabytes, const char *command)
{
    const char *sanitizers = getenv("SANITIZERS");

    return format("(ulimit -t 60; ulimit -s 1024; %s\n%s)",
                  sanitizers && *sanitizers ? "" : format("ulimit -v %d", megabytes * 1024),
                  command);
}

#define ZEROS(count) "$(head -c " #count " /dev/zero | tr '\\0' 0)"

Test(limits, a_version)
{
    refuses(capped(64, "semver valid 1.0.0-a" ZEROS(100000)), 1, "limit of 1024 bytes");
    refuses(capped(64, "semver normalize 1." ZEROS(100000)), 2, "limit of 1024 bytes");
    refuses(capped(128, "head -c 30000000 /dev/zero | tr '\\0' 1 | semver -c --rtl -"), 1,
            "limit of 1024 bytes");
    refuses(capped(256, "git semver validate v1.0.0-a" ZEROS(100000)), 1, "limit of 1024 bytes");
}

Test(limits, a_range)
{
    refuses(capped(64, "semver satisfies 1.0.0 " ZEROS(65537)), 2, "limit of 65536 bytes");
    refuses(capped(256, "git semver list " ZEROS(65537)), 129, "limit of 65536 bytes");
    prints(capped(64, "semver range simplify \"$(printf '||%.0s' $(seq 32768))\""), "*");
    prints(capped(64, "semver range simplify \"$(seq -s '||' 9000 -1 1)\""), ">=1.0.0 <9001.0.0");
    prints(capped(64, "semver range simplify -l \"1 $(printf '= v %.0s' $(seq 16000))\""),
           "^1.0.0");
}

Test(limits, endless_input_ends_in_a_clear_error)
{
    const char *sanitizers = getenv("SANITIZERS");

    if (sanitizers && *sanitizers)
        cr_skip_test("needs a cap on memory");
    refuses(capped(64, "semver - </dev/zero"), 2, "error: out of memory");
    refuses(capped(256, "git semver validate --stdin </dev/zero"), 128, "error: out of memory");
}

Test(limits, a_history_a_million_commits_deep)
{
    given("awk 'BEGIN {\n"
          "    for (i = 1; i <= 1000000; i++)\n"
          "        printf \"commit refs/heads/main\\ncommitter a <a> %d +0000\\ndata 0\\n\", i\n"
          "}' | git fast-import --quiet\n"
          "git tag v1.0.0");
    prints(capped(1024, "git semver audit\n"
                        "git semver describe --prefix x --format '%(distance)'"),
           "1000000");
    given("on_terminal 'GIT_SEMVER_BACKEND=git git semver describe --prefix x' |\n"
          "    grep -q 'Reading commits: [0-9]'");
}
