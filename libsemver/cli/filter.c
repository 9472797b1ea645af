/* npm's command: prints the valid versions that satisfy every range, in order, or steps one. */
#include <errno.h>
#include <string.h>

#include "filter_options.h"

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

    filter_options_parse(&options, argv);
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
