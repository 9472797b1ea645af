/* The table of subcommands, their usage, and reading their arguments. */
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "util/suggest.h"

static const char usage_head[] =
    "usage: semver [<options>] <version>...\n"
    "   or: semver <subcommand> [--dialect <name>] [-l] [-p] [--] <operand>...\n"
    "\n"
    "Prints the valid versions that satisfy every range, lowest first. Exits 1 if\n"
    "there are none.\n"
    "\n"
    "    -r, --range <range>        keep the versions in this range\n"
    "    -i, --increment [<level>]  step one version: major, minor, patch (the\n"
    "                               default), premajor, preminor, prepatch,\n"
    "                               prerelease or release\n"
    "    --preid <id>               the identifier of a new pre-release, such as rc\n"
    "    -n <base>                  its first number: 0, 1, or false for none\n"
    "    --build <meta>             add build metadata to what is printed\n"
    "    -l, --loose                read versions and ranges loosely\n"
    "    -p, --include-prerelease   match pre-releases by plain precedence\n"
    "    -c, --coerce               find a version in each text\n"
    "    --rtl, --ltr               search from the right, or the left (the default)\n"
    "    --reverse                  highest first\n"
    "    --dialect <name>           npm (the default), salve, stoiridh, sbt or cmake\n"
    "    -                          read one version a line from standard input\n"
    "    --version                  alone: print this program's version\n"
    "\n"
    "Subcommands exit 0 for yes or done, 1 for no, and 2 for unreadable input.\n"
    "\n";

static const struct subcommand {
    const char *name;
    bool is_range_operation; /* follows the word "range" */
    int operand_count;
    const char *operands;
    const char *summary;
    int (*run)(const struct call *call);
} subcommands[] = {
    {"valid", false, 1, "<version>", "print it if it is strict SemVer", run_valid},
    {"normalize", false, 1, "<text>", "read what software calls itself", run_normalize},
    {"compare", false, 2, "<a> <b>", "print -1, 0 or 1", run_compare},
    {"diff", false, 2, "<a> <b>", "print the release type between them", run_diff},
    {"get", false, 2, "<part> <version>", "print one part", run_get},
    {"set", false, 3, "<part> <value> <version>", "replace one part", run_set},
    {"bump", false, 2, "<level> <version>", "raise major, minor or patch", run_bump},
    {"convert", false, 2, "<form> <version>", "for debian, rpm, pep440 or docker", run_convert},
    {"satisfies", false, 2, "[--explain] <version> <range>", "is it in the range?", run_satisfies},
    {"render", true, 1, "<range>", "print it as written, tidied", run_render},
    {"simplify", true, 1, "<range>", "print the same set in npm syntax", run_simplify},
    {"and", true, 2, "<a> <b>", "print the intersection", run_and},
    {"or", true, 2, "<a> <b>", "print the union", run_or},
    {"min", true, 1, "<range>", "print the lowest version", run_min},
    {"max", true, 1, "<range>", "print the upper bound", run_max},
    {"intersects", true, 2, "<a> <b>", "if so, print a version in both", run_intersects},
    {"subset", true, 2, "<a> <b>", "if not, print a version only in a", run_subset},
    {"equal", true, 2, "<a> <b>", "if not, print a version in just one", run_equal},
    {"above", true, 2, "<version> <range>", "is it above the whole range?", run_above},
    {"below", true, 2, "<version> <range>", "is it below the whole range?", run_below},
};

static int print_synopsis(FILE *stream, const char *lead, const struct subcommand *subcommand)
{
    return fprintf(stream, "%s%s%s %s", lead, subcommand->is_range_operation ? "range " : "",
                   subcommand->name, subcommand->operands);
}

static void print_subcommands(FILE *stream, bool only_range)
{
    for (size_t i = 0; i < COUNT_OF(subcommands); i++) {
        if (subcommands[i].is_range_operation || !only_range) {
            int width = print_synopsis(stream, "    ", &subcommands[i]);

            fprintf(stream, "%*s%s\n", 45 - width, "", subcommands[i].summary);
        }
    }
}

void print_usage(void)
{
    fputs(usage_head, stdout);
    print_subcommands(stdout, false);
}

static bool is_help(const char *word)
{
    return !strcmp(word, "-h") || !strcmp(word, "--help");
}

void reject_subcommand(semver_text word)
{
    for (size_t i = 0; i < COUNT_OF(subcommands); i++) {
        if (text_is(word, subcommands[i].name) || text_is(word, "range")) {
            say("error", "'%.*s' is out of place", TEXT_ARGS(word));
            say("hint", "start with 'semver %s%.*s', and give options after the subcommand",
                subcommands[i].is_range_operation ? "range " : "", TEXT_ARGS(word));
            exit(EXIT_ERROR);
        }
    }
}

static int show_synopsis(const struct subcommand *subcommand, int status)
{
    FILE *stream = status == EXIT_YES ? stdout : stderr;

    print_synopsis(stream, "usage: semver ", subcommand);
    fprintf(stream, "\n\n    %s\n    options: --dialect <name>, -l, -p, --\n", subcommand->summary);
    return status;
}

static int parse_and_run(const struct subcommand *subcommand, char **argv)
{
    struct call call = {0};
    struct option_parser parser = {
        .specs = option_specs,
        .spec_count = subcommand->run == run_satisfies ? OPTION_COUNT : SYNTAX_OPTION_COUNT,
        .words = argv,
    };
    int count = 0;

    for (struct argument argument; option_parser_next(&argument, &parser);) {
        if (argument.error) {
            say("error", "%s", argument.error);
            return show_synopsis(subcommand, EXIT_ERROR);
        }
        if (argument.kind == ARGUMENT_HELP)
            return show_synopsis(subcommand, EXIT_YES);
        if (argument.kind == ARGUMENT_OPERAND) {
            if (count++ < subcommand->operand_count)
                call.operands[count - 1] = argument.text;
        } else if (argument.option == OPTION_EXPLAIN) {
            call.explain = argument.value;
        } else {
            syntax_set_option(&call.syntax, argument.option, argument.value);
        }
    }
    if (count != subcommand->operand_count) {
        say("error", "'%s' takes %d operand%s, not %d", subcommand->name, subcommand->operand_count,
            subcommand->operand_count == 1 ? "" : "s", count);
        if (count > subcommand->operand_count)
            say("hint", "a range with spaces in it needs quotes");
        return show_synopsis(subcommand, EXIT_ERROR);
    }
    return subcommand->run(&call);
}

bool run_subcommand(int *status, char **argv)
{
    bool is_range_operation = !strcmp(argv[0], "range");
    struct suggestion suggestion = {.typed = argv[is_range_operation]};
    if (!suggestion.typed || (is_range_operation && is_help(suggestion.typed))) {
        FILE *stream = suggestion.typed ? stdout : stderr;

        fputs("usage: semver range <operation> <operand>...\n\n", stream);
        print_subcommands(stream, true);
        *status = suggestion.typed ? EXIT_YES : EXIT_ERROR;
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(subcommands); i++) {
        if (subcommands[i].is_range_operation != is_range_operation)
            continue;
        if (!strcmp(suggestion.typed, subcommands[i].name)) {
            *status = parse_and_run(&subcommands[i], argv + is_range_operation + 1);
            return true;
        }
        suggestion_offer(&suggestion, subcommands[i].name);
    }

    /* npm skips any word that is no version, which would make "satisfys 3.0.0 ^1" succeed. */
    if (!is_range_operation) {
        suggestion_offer(&suggestion, "range");
        if (!suggestion.nearest || strpbrk(argv[0], "-0123456789"))
            return false;
    }
    say("error", "unknown subcommand '%s%s'", is_range_operation ? "range " : "", suggestion.typed);
    if (suggestion.nearest)
        say("hint", "did you mean '%s'?", suggestion.nearest);
    else
        say("hint", "'semver range -h' lists them");
    *status = EXIT_ERROR;
    return true;
}
