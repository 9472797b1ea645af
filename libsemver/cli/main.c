/* The `semver` command: a subcommand, or else npm's command. */
#include <errno.h>
#include <string.h>

#include "cli.h"
#include "util/platform.h"

static int run(char **argv)
{
    int status = EXIT_YES;

    if (!argv[0]) {
        print_usage();
        return EXIT_YES;
    }
    /* With a word after it, this is npm's way to name a version. */
    if (!strcmp(argv[0], "--version") && !argv[1]) {
        printf("semver %s\n", semver_library_version());
        return EXIT_YES;
    }
    return run_subcommand(&status, argv) ? status : run_filter(argv);
}

int main(int argc, char **argv)
{
    int status = run(os_init(argv));

    (void)argc;
    if (fflush(stdout) || ferror(stdout)) {
        say("error", "cannot write to standard output: %s", strerror(errno));
        return EXIT_ERROR;
    }
    return status;
}
