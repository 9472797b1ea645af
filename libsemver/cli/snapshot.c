/*
 * semver snapshot BASE DISTANCE COMMIT
 *
 * What `git semver describe` would print, for an archive that has no repository. Like `choose`, it
 * is private to the CMake module.
 */
#include <stdlib.h>

#include "cli.h"
#include "support/snapshot.h"

int run_snapshot(char **argv)
{
    semver_buffer snapshot;
    semver_error error;

    if (!argv[0] || !argv[1] || !argv[2]) {
        say("error", "'snapshot' is private to the CMake module, and takes three operands");
        return EXIT_TROUBLE;
    }

    semver_version base = read_version(&(struct call){.operands = {argv[0]}}, 0);
    require(snapshot_version(&snapshot, &error, &base, strtoul(argv[1], NULL, 10), argv[2], false),
            &error);
    puts(snapshot.text);
    return EXIT_YES;
}
