/* git semver diff: the step between two versions. */
#include "cli/context.h"
#include "output/explanation.h"
#include "util/json.h"

static const char usage[] =
    "usage: git semver diff [<options>] [<a> [<b>]]\n"
    "\n"
    "Prints the step between two tags or versions, such as 'minor', or 'none'. <b>\n"
    "defaults to the current version, and <a> to the highest one below that.\n";

struct side {
    const char *name;
    semver_version version;
    struct tag *tag; /* NULL until it is needed */
};

static struct side side_of_word(const struct series *series, const char *word)
{
    struct side side = {.name = word};
    const char *error;

    if (!series_parse_version(&side.version, series, word, &error))
        exit_with_error(
            EXIT_USAGE, arena_printf("'%s' is not a version: %s", word, error),
            "name a version tag or a version, such as v1.2.3; other prefixes need --prefix");
    return side;
}

static struct side side_of_tag(struct tag *tag)
{
    return (struct side){tag->name, tag->version, tag};
}

static struct side current_side(const struct view *view, const struct arguments *arguments)
{
    struct tag *current = view_current(view, has_option(arguments, OPTION_STABLE));

    if (!current)
        exit_without_version(view, arguments);
    return side_of_tag(current);
}

static struct side side_below(const struct view *view, bool stable, const struct side *upper)
{
    struct tags below = stable ? *view->releases : *view->tags;

    for (; below.count && semver_gte(&(*below.items)->version, &upper->version); below.count--)
        below.items++;

    struct tag *tag = view_highest(view, &below);
    if (!tag)
        exit_with_error(
            EXIT_NO, arena_printf("there is no version below '%s' to compare it with", upper->name),
            "name one: git semver diff <version>");
    return side_of_tag(tag);
}

/* Takes from the repository the sides that were not given. */
static void fill_in(struct side sides[2], const struct view *view,
                    const struct arguments *arguments)
{
    if (arguments->operands.count < 2)
        sides[1] = current_side(view, arguments);
    if (arguments->operands.count < 1)
        sides[0] = side_below(view, has_option(arguments, OPTION_STABLE), &sides[1]);
    print_view_warnings(view);
}

/* Two plain versions need no repository, but a name such as curl-8_21_0 may be read by a guess. */
static bool has_unread_operand(const struct context *context, const struct arguments *arguments)
{
    semver_version version;

    for (size_t i = 0; context->graph && i < arguments->operands.count; i++)
        if (!series_parse_version(&version, context->series, operand(arguments, i), NULL))
            return true;
    return false;
}

static struct commit *commit_of(const struct view *view, const struct side *side)
{
    const struct tag *tag = side->tag ? side->tag : find_tag_operand(view, side->name);

    if (!tag)
        exit_with_error(view->graph->shallow ? EXIT_FATAL : EXIT_NO,
                        arena_printf("there is no tag for version '%s'", side->name),
                        view->graph->shallow ? UNSHALLOW_HINT
                                             : "--log needs tags; to see them: git semver list");
    return tag->commit;
}

static void write_log(struct buffer *out, const struct view *view, const struct side *a,
                      const struct side *b, bool json)
{
    const struct side *low = semver_lte(&a->version, &b->version) ? a : b;
    struct commit *base = commit_of(view, low);
    const struct changes *changes = view_changes(view, base, commit_of(view, low == a ? b : a));
    const char *level =
        semver_level_name(level_for_base(view->settings, &low->version, changes->level));

    if (json) {
        changes_write_json(out, "commits", view->graph, changes, SEMVER_LEVEL_NONE);
        json_string(out, "called_for", level);
        return;
    }
    for (size_t i = 0; i < changes->count; i++)
        buffer_printf(out, "  %s\n", change_line(view->graph, &changes->items[i]));
    buffer_printf(out, "the commits call for: %s\n", level);
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    size_t given = arguments->operands.count;
    bool json = has_option(arguments, OPTION_JSON);
    bool log = has_option(arguments, OPTION_LOG);
    bool needs_tags = given < 2 || log;
    struct context context = context_open(arguments, needs_tags ? NEED_REPOSITORY : NEED_NOTHING);
    struct side sides[2] = {0};
    const struct view *view = needs_tags || has_unread_operand(&context, arguments)
                                  ? context_view(&context, arguments)
                                  : NULL;

    if (view && given < 2)
        warn_if_settings_mismatch_tags(&context, view, has_option(arguments, OPTION_STABLE));
    for (size_t i = 0; i < given; i++)
        sides[i] = side_of_word(view ? view->series : context.series, operand(arguments, i));
    if (view)
        fill_in(sides, view, arguments);

    const char *level = semver_level_name(semver_diff(&sides[0].version, &sides[1].version));
    if (json) {
        json_open(out, NULL, '{');
        json_string(out, "from", sides[0].name);
        json_string(out, "to", sides[1].name);
        json_string(out, "level", level);
    } else {
        buffer_printf(out, "%s\n", level);
    }
    if (view && log)
        write_log(out, view, &sides[0], &sides[1], json);
    if (json)
        json_close(out, '}');
    return EXIT_DONE;
}

const struct command diff_command = {
    "diff", "print the step between two versions, such as minor",
    usage,  TAKES_VIEW | TAKES(LOG) | TAKES(JSON),
    2,      run,
};
