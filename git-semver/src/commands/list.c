/* git semver list: the version tags, in order. */
#include <string.h>

#include "cli/context.h"
#include "util/json.h"

static const char usage[] =
    "usage: git semver list [<options>] [<range>]\n"
    "\n"
    "Prints the version tags, lowest first. With a range such as '^1.2', it prints\n"
    "those in the range, and exits 1 if there are none.\n";

/* Highest first. */
static struct tags *select_tags(const struct arguments *arguments, const struct view *view,
                                const semver_range *range)
{
    struct tags *tags = arena_alloc(1, sizeof *tags);

    for (size_t i = 0; i < view->tags->count; i++) {
        struct tag *tag = view->tags->items[i];

        if ((!range || semver_satisfies(&tag->version, range)) &&
            !(has_option(arguments, OPTION_STABLE) && semver_is_prerelease(&tag->version)) &&
            tag_commit(view->graph, tag))
            ARENA_PUSH(tags, tag);
    }

    view_keep_counted(view, tags);
    if (view->warnings->maybe_higher && !tags->count)
        die_with_hints("the history is shallow, and ends before any such tag is found",
                       UNSHALLOW_HINT);
    if (tags->count && has_option(arguments, OPTION_MIN))
        tags->items[0] = tags->items[tags->count - 1];
    if (tags->count && (has_option(arguments, OPTION_MIN) || has_option(arguments, OPTION_MAX)))
        tags->count = 1;
    return tags;
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    options_forbid_together(arguments, OPTION_MAX, OPTION_MIN);
    options_forbid_together(arguments, OPTION_ALL, OPTION_MERGED);
    options_forbid_together(arguments, OPTION_ALL, OPTION_REV);

    const char *word = operand(arguments, 0);
    semver_range *range = NULL;
    semver_error error;
    if (word && semver_range_parse(&range, &error, word, strlen(word), SEMVER_DIALECT_NPM,
                                   has_option(arguments, OPTION_INCLUDE_PRERELEASE)
                                       ? SEMVER_INCLUDE_PRERELEASE
                                       : 0))
        exit_with_range_error(word, &error);

    struct context context = context_open(arguments, NEED_REPOSITORY);
    const struct view *view = context_view_of(&context, option_value(arguments, OPTION_REV),
                                              !has_option(arguments, OPTION_MERGED) &&
                                                  !has_option(arguments, OPTION_REV));

    warn_if_settings_mismatch_tags(&context, view, has_option(arguments, OPTION_STABLE));

    const struct tags *tags = select_tags(arguments, view, range);
    bool json = has_option(arguments, OPTION_JSON);
    bool reverse = has_option(arguments, OPTION_REVERSE);

    print_view_warnings(view);
    /* A bad --format is a mistake whether or not there is a tag to try it on. */
    if (!tags->count && !json) {
        struct record blank = record_of_version(NULL, "", &(semver_version){0}, NULL);

        write_record(out, arguments, &blank, "");
        buffer_truncate(out, 0);
    }
    if (json)
        json_open(out, NULL, '[');
    for (size_t i = 0; i < tags->count; i++) {
        struct record record = record_of_tag(tags->items[reverse ? i : tags->count - 1 - i]);

        write_record(out, arguments, &record, "%(tag)");
    }
    if (json)
        json_close(out, ']');

    bool one_is_expected =
        range || has_option(arguments, OPTION_MAX) || has_option(arguments, OPTION_MIN);
    semver_range_free(range);
    return one_is_expected && !tags->count ? EXIT_NO : EXIT_DONE;
}

const struct command list_command = {
    "list",
    "print the version tags",
    usage,
    TAKES_VIEW | TAKES(MERGED) | TAKES(REVERSE) | TAKES(INCLUDE_PRERELEASE) | TAKES(MAX) |
        TAKES(MIN) | TAKES(FORMAT) | TAKES(JSON),
    1,
    run,
};
