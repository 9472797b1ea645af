/* git semver current: the highest version that is reachable. */
#include "cli/context.h"

static const char usage[] =
    "usage: git semver current [<options>]\n"
    "\n"
    "Prints the highest version tag that is reachable; exits 1 if there is none.\n";

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct context context = context_open(arguments, NEED_REPOSITORY);
    const struct view *view = context_view(&context, arguments);
    const struct tag *current =
        context_current(&context, view, has_option(arguments, OPTION_STABLE));

    if (!current)
        exit_without_version(view, arguments);
    print_view_warnings(view);

    struct record record = record_of_tag(current);
    write_record(out, arguments, &record, "%(tag)");
    return EXIT_DONE;
}

const struct command current_command = {
    "current", "print the current version tag", usage, TAKES_VIEW | TAKES(FORMAT) | TAKES(JSON), 0,
    run,
};
