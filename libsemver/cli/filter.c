/* npm's command: prints the valid versions that satisfy every range, in order, or steps one. */
#include <errno.h>
#include <string.h>

#include "cli.h"

struct words {
    semver_text *items;
    size_t count;
    size_t capacity;
};

struct filter_options {
    struct syntax syntax;
    struct words versions;
    struct words ranges;
    semver_level level; /* NONE without -i */
    semver_inc_options step;
    bool from_stdin;
    bool coerce;
    bool right_to_left;
    bool reverse;
    bool help;
};

/* ---- Arguments ------------------------------------------------------------------------------- */

/*
 * npm's command has a grammar of its own, so util/parse_options.h cannot parse it: any word is
 * split at '=', an unknown option is a version, "--" ends nothing, "-rv" is one option and not two,
 * and -i takes the next word only if that is a level. Only the table of -l, -p and --dialect is
 * shared.
 */
struct arguments {
    char **rest;
    const char *attached; /* what followed the '=' of the word before */
};

static const char *peek(const struct arguments *arguments)
{
    return arguments->attached ? arguments->attached : *arguments->rest;
}

static const char *take(struct arguments *arguments)
{
    const char *word = peek(arguments);

    if (arguments->attached)
        arguments->attached = NULL;
    else if (word)
        arguments->rest++;
    return word;
}

/* Takes an option's value, or exits with `status` if there is none. */
static semver_text take_value(struct arguments *arguments, semver_text option, int status)
{
    const char *value = take(arguments);

    if (!value) {
        say("error", "option '%.*s' needs a value", TEXT_ARGS(option));
        exit(status);
    }
    return text_of(value);
}

/* Whether `word` is one of the names, which are separated by spaces. */
static bool is_any(semver_text word, const char *names)
{
    for (semver_text rest = text_of(names), name; text_take_until(&name, &rest, ' ');)
        if (text_equal(name, word))
            return true;
    return false;
}

/* The level is optional, so a word that is none is left to be read as a version. */
static semver_level take_level(struct arguments *arguments)
{
    const char *word = peek(arguments);
    semver_level level = SEMVER_LEVEL_NONE;

    if (!word || semver_level_parse(&level, NULL, word, strlen(word)) ||
        level == SEMVER_LEVEL_NONE) {
        if (word && *word != '-' && !strpbrk(word, "0123456789"))
            say("warning", "unknown level '%s'; using 'patch'", word);
        return SEMVER_LEVEL_PATCH;
    }
    take(arguments);
    return level;
}

/* As in npm, any number but zero means one. */
static semver_base base_of(semver_text value)
{
    char *end = NULL;

    if (text_is(value, "false"))
        return SEMVER_BASE_NONE;
    return strtod(value.data, &end) != 0 && !*end ? SEMVER_BASE_ONE : SEMVER_BASE_ZERO;
}

static void parse_word(struct filter_options *out, struct arguments *arguments, semver_text word)
{
    size_t option = option_find(option_specs, SYNTAX_OPTION_COUNT, word);

    if (option == OPTION_DIALECT)
        syntax_set_option(&out->syntax, option, take_value(arguments, word, EXIT_ERROR).data);
    else if (option < SYNTAX_OPTION_COUNT)
        syntax_set_option(&out->syntax, option, "");
    else if (is_any(word, "-r --range"))
        ARENA_PUSH(&out->ranges, take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-v --version"))
        ARENA_PUSH(&out->versions, take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-i --inc --increment"))
        out->level = take_level(arguments);
    else if (is_any(word, "--preid"))
        out->step.identifier = take_value(arguments, word, EXIT_NO);
    else if (is_any(word, "--build"))
        out->step.build = take_value(arguments, word, EXIT_NO);
    else if (is_any(word, "-n"))
        out->step.base = base_of(take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-c --coerce"))
        out->coerce = true;
    else if (is_any(word, "--rtl --ltr"))
        out->right_to_left = text_is(word, "--rtl");
    else if (is_any(word, "--reverse --rev -rev -rv"))
        out->reverse = true;
    else if (is_any(word, "-h --help -?"))
        out->help = true;
    else if (is_any(word, "-"))
        out->from_stdin = true;
    else if (word.length && !is_any(word, "--"))
        ARENA_PUSH(&out->versions, word);
}

/* Parses all arguments as npm does. Exits if an option's value is missing. */
static void parse_arguments(struct filter_options *out, char **argv)
{
    struct arguments arguments = {argv, NULL};

    *out = (struct filter_options){0};
    for (const char *word; (word = take(&arguments));) {
        /* npm splits every word at '=', which is also how it comes to accept "=1.2.3". */
        size_t length = strcspn(word, "=");

        if (word[length])
            arguments.attached = word + length + 1;
        parse_word(out, &arguments, (semver_text){word, length});
    }
}

/* ---- Versions -------------------------------------------------------------------------------- */

struct versions {
    semver_version *items;
    size_t count;
    size_t capacity;
};

static bool keep_satisfying(struct versions *versions, struct syntax syntax, semver_text text)
{
    semver_range *range = NULL;
    semver_error error;
    size_t kept = 0;

    if (semver_range_parse(&range, &error, text.data, text.length, syntax.dialect, syntax.flags)) {
        report_parse_error("error", "range", text, &error);
        return false;
    }
    for (size_t i = 0; i < versions->count; i++)
        if (semver_satisfies(&versions->items[i], range))
            versions->items[kept++] = versions->items[i];
    versions->count = kept;
    semver_range_free(range);
    return true;
}

static semver_status add_version(struct versions *versions, semver_error *error,
                                 const struct filter_options *options, semver_text text)
{
    struct syntax syntax = options->syntax;
    semver_version version;
    semver_status status = SEMVER_OK;

    if (options->coerce)
        status = semver_coerce(&version, error, text.data, text.length,
                               syntax.flags | (options->right_to_left ? SEMVER_RIGHT_TO_LEFT : 0));
    else
        status =
            semver_parse_as(&version, error, text.data, text.length, syntax.dialect, syntax.flags);
    if (status != SEMVER_OK)
        return status;
    version.build = (semver_text){0};
    PUSH(versions, version);
    return SEMVER_OK;
}

static void add_arguments(struct versions *versions, const struct filter_options *options)
{
    for (size_t i = 0; i < options->versions.count; i++) {
        semver_text text = options->versions.items[i];
        semver_error error;

        if (add_version(versions, &error, options, text) == SEMVER_OK)
            continue;
        if (text.length && *text.data == '-')
            say("warning", "unknown option '%.*s'", TEXT_ARGS(text));
        else
            report_parse_error("warning", "version", text, &error);
    }
}

/* A list may well hold other things than versions, so only the first of them is reported. */
static void add_lines(struct versions *versions, const struct filter_options *options,
                      semver_text rest)
{
    size_t skipped = 0;
    size_t number = 0;

    for (semver_text line; text_take_line(&line, &rest);) {
        semver_error error;
        char label[48];

        number++;
        line = text_trim(line);
        /* Among the arguments "=1.2.3" is a version, so it is one here. */
        if (line.length && *line.data == '=')
            line = text_after(line, 1);
        if (line.length && add_version(versions, skipped ? NULL : &error, options, line) &&
            !skipped++) {
            snprintf(label, sizeof label, "warning: line %zu", number);
            report_parse_error(label, "version", line, &error);
        }
    }
    if (options->from_stdin && !skipped && !versions->count)
        say("warning", "there is no version on standard input");
    if (skipped > 1)
        say("warning", "skipped %zu lines that are not versions", skipped);
}

static bool check_build_metadata(semver_text build)
{
    semver_error error;

    if (semver_set(&(semver_version){0}, &error, SEMVER_PART_BUILD, build.data, build.length) ==
        SEMVER_OK)
        return true;
    report_parse_error("error", "build metadata", build, &error);
    return false;
}

static int print_stepped(const struct versions *versions, const struct filter_options *options)
{
    semver_buffer result;
    semver_error error;

    if (versions->count != 1 || options->ranges.count) {
        say("error", "--inc takes a single version and no range");
        return EXIT_NO;
    }
    if (semver_inc(&result, &error, versions->items, options->level, &options->step)) {
        semver_format(result.text, sizeof result.text, versions->items, SEMVER_PART_FULL);
        if (error.kind == SEMVER_ERROR_SYNTAX || error.kind == SEMVER_ERROR_LEADING_ZERO)
            report_parse_error("error", "identifier", options->step.identifier, &error);
        else
            say("error", "cannot increment '%s' by %s: %s", result.text,
                semver_level_name(options->level), error.message);
        return EXIT_NO;
    }
    puts(result.text);
    return EXIT_YES;
}

/* A long list repeats versions, so each is formatted only once. */
static void print_versions(const struct versions *sorted, semver_text build)
{
    struct buffer lines = {0};
    semver_buffer line;
    size_t length = 0;
    semver_error error;

    for (size_t i = 0; i < sorted->count; i++) {
        if (!i || semver_neq(&sorted->items[i], &sorted->items[i - 1])) {
            semver_version version = sorted->items[i];

            if (build.length)
                exit_on_error(
                    semver_set(&version, &error, SEMVER_PART_BUILD, build.data, build.length),
                    &error);
            length = semver_format(line.text, sizeof line.text, &version, SEMVER_PART_FULL);
            line.text[length++] = '\n';
        }
        buffer_add(&lines, line.text, length);
    }
    if (lines.length)
        fwrite(lines.data, 1, lines.length, stdout);
    buffer_free(&lines);
}

static int print_sorted(struct versions *versions, const struct filter_options *options)
{
    semver_error error;

    for (size_t i = 0; i < options->ranges.count; i++)
        if (!keep_satisfying(versions, options->syntax, options->ranges.items[i]))
            return EXIT_NO;
    exit_on_error(semver_sort(versions->items, versions->count, &error, options->syntax.dialect,
                              options->reverse ? SEMVER_DESCENDING : 0),
                  &error);
    print_versions(versions, options->step.build);
    return versions->count ? EXIT_YES : EXIT_NO;
}

int run_filter(char **argv)
{
    struct filter_options options;
    struct versions versions = {0};
    struct buffer input = {0};
    int status = EXIT_NO;

    parse_arguments(&options, argv);
    if (options.versions.count)
        reject_subcommand(options.versions.items[0]);
    if (options.help) {
        print_usage();
        status = EXIT_YES;
    } else if (options.from_stdin && !buffer_read(&input, stdin)) {
        say("error", "cannot read standard input: %s", strerror(errno));
        status = EXIT_ERROR;
    } else if (check_build_metadata(options.step.build)) {
        text_decode(&input);
        add_arguments(&versions, &options);
        add_lines(&versions, &options, (semver_text){input.data, input.length});
        if (versions.count)
            status = options.level ? print_stepped(&versions, &options)
                                   : print_sorted(&versions, &options);
    }
    LIST_FREE(&versions);
    buffer_free(&input);
    return status;
}
