/*
 * semver choose [[-p] [--dialect NAME] --range=RANGE]... [--found=TEXT]...
 *
 * All that the CMake module asks about one package, in one process. It is private to that module,
 * which always runs the `semver` that it came with.
 *
 * Options apply to the next range only. Ranges and found versions count from 0. The output is:
 *
 *   disjoint R      range R leaves no version that the ranges before it admit
 *   F version V     found text F, normalized
 *   F reason TEXT   why it is unreadable or out of range, with a tab between sentences
 *   best F          the highest that satisfies every range, if there is one
 */
#include <stdlib.h>
#include <string.h>

#include "cli.h"

struct choice {
    semver_range **ranges;
    size_t range_count;
    semver_range *common; /* of the ranges so far */
    size_t found_count;
    semver_buffer best;
    size_t best_index;
    semver_dialect dialect;
};

static void add_range(struct choice *choice, struct reading reading, const char *text)
{
    semver_range *range = read_range(&(struct call){.reading = reading, .operands = {text}}, 0);
    semver_range *common = NULL;
    semver_error error;

    if (!choice->range_count)
        choice->dialect = reading.dialect;
    require(
        semver_range_intersection(&common, &error, choice->common ? choice->common : range, range),
        &error);
    if (semver_range_is_empty(common))
        printf("disjoint %zu\n", choice->range_count);
    semver_range_free(choice->common);
    choice->common = common;
    choice->ranges[choice->range_count++] = range;
}

static bool judge(const struct choice *choice, const semver_version *version, size_t index)
{
    for (size_t i = 0; i < choice->range_count; i++) {
        char *reason = NULL;
        semver_error error;

        if (semver_satisfies(version, choice->ranges[i]))
            continue;
        require(semver_range_explain(&reason, &error, version, choice->ranges[i]), &error);
        printf("%zu reason ", index);
        for (semver_text rest = text_of(reason), line; text_take_line(&line, &rest);)
            printf("%.*s%s", TEXT_ARGS(line), rest.length ? "\t" : "\n");
        semver_string_free(reason);
        return false;
    }
    return true;
}

static void add_found(struct choice *choice, const char *text)
{
    size_t index = choice->found_count++;
    semver_buffer found;
    semver_error error;

    if (semver_normalize(&found, &error, text, strlen(text))) {
        printf("%zu reason %s\n", index, error.message);
        return;
    }
    printf("%zu version %s\n", index, found.text);
    if (!judge(choice, &found.version, index))
        return;

    int order = semver_compare_as(&found.version, &choice->best.version, choice->dialect);
    if (!order)
        order = semver_compare_build(&found.version, &choice->best.version);
    if (!*choice->best.text || order > 0) {
        require(semver_copy(&choice->best, &error, &found.version), &error);
        choice->best_index = index;
    }
}

int run_choose(char **argv)
{
    struct reading reading = {0};
    size_t count = 0;

    while (argv[count])
        count++;

    struct choice choice = {.ranges = xcalloc(count, sizeof(semver_range *))};
    for (int i = 0; argv[i]; i++) {
        semver_text word = text_of(argv[i]);

        if (text_take(&word, "--range=")) {
            add_range(&choice, reading, word.data);
            reading = (struct reading){0};
        } else if (text_take(&word, "--found=")) {
            add_found(&choice, word.data);
        } else if (!take_reading_option(&reading, argv, &i)) {
            say("error", "'choose' is private to the CMake module, and does not take '%s'",
                argv[i]);
            exit(EXIT_TROUBLE);
        }
    }
    if (*choice.best.text)
        printf("best %zu\n", choice.best_index);
    for (size_t i = 0; i < choice.range_count; i++)
        semver_range_free(choice.ranges[i]);
    semver_range_free(choice.common);
    free(choice.ranges);
    return EXIT_YES;
}
