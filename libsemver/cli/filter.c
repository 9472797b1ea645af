/* npm's command: prints the valid versions that satisfy every range, in order, or steps one. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "filter_options.h"
#include "runs.h"

enum {
    RUN_LENGTH = 1 << 16
};

/* The latest that were read, and those before them that are to be printed. */
struct versions {
    semver_version *items;
    size_t count;
    size_t capacity;
    struct runs runs;
    bool has_bad_range;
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

static void end_run(struct versions *versions, const struct filter_options *options)
{
    semver_text build = options->step.build;
    semver_error error;

    for (size_t i = 0; i < options->ranges.count && !versions->has_bad_range; i++)
        versions->has_bad_range =
            !keep_satisfying(versions, options->syntax, options->ranges.items[i]);
    if (versions->has_bad_range)
        versions->count = 0;
    for (size_t i = 0; build.length && i < versions->count; i++)
        exit_on_error(
            semver_set(&versions->items[i], &error, SEMVER_PART_BUILD, build.data, build.length),
            &error);
    runs_add(&versions->runs, versions->items, versions->count);
    versions->count = 0;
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
    if (versions->count == RUN_LENGTH && !options->level)
        end_run(versions, options);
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

static bool check_part(semver_part part, const char *noun, semver_text text)
{
    semver_error error;

    if (semver_set(&(semver_version){0}, &error, part, text.data, text.length) == SEMVER_OK)
        return true;
    report_parse_error("error", noun, text, &error);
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

static int print_sorted(struct versions *versions, const struct filter_options *options)
{
    end_run(versions, options);
    runs_print(&versions->runs);
    return versions->runs.count ? EXIT_YES : EXIT_NO;
}

int run_filter(char **argv)
{
    struct filter_options options;
    struct versions versions = {0};
    struct buffer input = {0};
    int status = EXIT_NO;

    filter_options_parse(&options, argv);
    versions.runs =
        (struct runs){.dialect = options.syntax.dialect, .is_descending = options.reverse};
    if (options.versions.count)
        reject_subcommand(options.versions.items[0]);
    if (options.help) {
        print_usage();
        status = EXIT_YES;
    } else if (options.from_stdin && !buffer_read(&input, stdin)) {
        say("error", "cannot read standard input: %s", strerror(errno));
        status = EXIT_ERROR;
    } else if (check_part(SEMVER_PART_BUILD, "build metadata", options.step.build)) {
        text_decode(&input);
        add_arguments(&versions, &options);
        add_lines(&versions, &options, (semver_text){input.data, input.length});
        if (versions.count)
            status = options.level ? print_stepped(&versions, &options)
                                   : print_sorted(&versions, &options);
    }
    free(versions.items);
    runs_free(&versions.runs);
    buffer_free(&input);
    return status;
}
