/* git semver next: the name of the next tag. */
#include "cli/proposal.h"

static const char usage[] = "usage: git semver next [<options>] [<level> | <version>]\n"
                            "\n"
                            "Prints the name of the next tag, and creates nothing.\n" LEVELS_HELP;

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct proposal proposal = proposal_from_arguments(arguments);

    proposal_write(out, arguments, &proposal);
    if (proposal.next->level != SEMVER_LEVEL_NONE)
        return EXIT_DONE;
    say(LABEL_NONE, "%s", proposal_why_nothing(&proposal));
    return has_option(arguments, OPTION_EXIT_CODE) ? EXIT_NO : EXIT_DONE;
}

const struct command next_command = {
    "next", "print the next version tag", usage, TAKES_PROPOSAL | TAKES(EXIT_CODE), 1, run,
};
