/* The usage of the subcommands, and reading their arguments. */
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

const struct option_spec option_specs[OPTION_COUNT] = {
    [OPTION_LOOSE] = {.letter = 'l', .name = "loose"},
    [OPTION_INCLUDE_PRERELEASE] = {.letter = 'p', .name = "include-prerelease"},
    [OPTION_DIALECT] = {.name = "dialect", .value = "<name>"},
    [OPTION_EXPLAIN] = {.name = "explain"},
};

static semver_dialect parse_dialect(const char *name)
{
    semver_dialect dialect = SEMVER_DIALECT_NPM;
    struct buffer names = {0};

    if (semver_dialect_parse(&dialect, NULL, name, strlen(name)) == SEMVER_OK)
        return dialect;
    for (; semver_dialect_name(dialect); dialect++)
        buffer_printf(&names, "%s%s", names.length ? ", " : "", semver_dialect_name(dialect));
    say("error", "unknown dialect '%s'", name);
    say("hint", "the dialects are %s", arena_take_buffer(&names));
    exit(EXIT_ERROR);
}

void syntax_set_option(struct syntax *syntax, size_t option, const char *value)
{
    if (option == OPTION_DIALECT) {
        syntax->dialect = value ? parse_dialect(value) : SEMVER_DIALECT_NPM;
        syntax->has_dialect = value;
    } else {
        unsigned flag = option == OPTION_LOOSE ? SEMVER_LOOSE : SEMVER_INCLUDE_PRERELEASE;

        syntax->flags = value ? syntax->flags | flag : syntax->flags & ~flag;
    }
}

static int print_synopsis(FILE *stream, const char *lead, const struct subcommand *subcommand)
{
    return fprintf(stream, "%s%s%s %s", lead, subcommand->is_range_operation ? "range " : "",
                   subcommand->name, subcommand->operands);
}

static void print_subcommands(FILE *stream, bool only_range)
{
    for (size_t i = 0; subcommands[i].name; i++) {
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
    for (size_t i = 0; subcommands[i].name; i++) {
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
        .spec_count =
            strstr(subcommand->operands, "--explain") ? OPTION_COUNT : SYNTAX_OPTION_COUNT,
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
    for (size_t i = 0; subcommands[i].name; i++) {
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
