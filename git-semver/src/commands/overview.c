#include "cli/viewing.h"
#include "output/changes.h"
#include "support/json.h"

static const char usage[] =
    "usage: git semver [<options>]\n"
    "   or: git semver <command> [<options>] [<argument>...]\n"
    "   or: git semver --version\n"
    "\n"
    "Without a command, shows the current version, the next one, and why.\n";

enum {
    COMMITS_SHOWN = 5
};

static void add_row(struct buffer *out, const char *label, const char *text)
{
    buffer_printf(out, "%-9s", label);
    buffer_add_printable(out, text_of(text));
    buffer_add_char(out, '\n');
}

static void write_text(struct buffer *out, const struct view *view, const struct next *next,
                       size_t distance)
{
    const struct strings *why = next_explanation(view, next, COMMITS_SHOWN);
    const char *summary = keep_printf("%s (%s)", next->name, semver_level_name(next->level));

    if (next->level == SEMVER_LEVEL_NONE)
        summary = next_is_unknowable(view, next) ? "cannot tell the level from free-form messages"
                                                 : "nothing to release";
    add_row(out, "current",
            keep_printf("%s (%zu commit%s %s)", next->current ? next->current->name : "none",
                        distance, distance == 1 ? "" : "s", next->current ? "since" : "so far"));
    add_row(out, "next", next->obstacle ? keep_printf("none: %s", next->obstacle) : summary);
    for (size_t i = 0; i < why->count; i++)
        add_row(out, i ? "" : "why", why->items[i]);
    if (next_is_unknowable(view, next)) {
        const char *label = "help";

        for (semver_text rest = text_of(unknowable_hints(view)), line; text_take_line(&line, &rest);
             label = "")
            add_row(out, label, keep_text(line));
    }
}

static void write_json(struct buffer *out, const struct view *view, const struct next *next,
                       size_t distance)
{
    bool due = next->level != SEMVER_LEVEL_NONE;

    json_open(out, NULL, '{');
    json_string(out, "current", next->current ? next->current->name : NULL);
    json_literal(out, "distance", keep_printf("%zu", distance));
    json_string(out, "next", due && !next->obstacle ? next->name : NULL);
    json_string(out, "level", semver_level_name(next->level));
    json_string(out, "obstacle", next->obstacle);
    changes_write_json(out, "deciding", view->graph, next->changes,
                       next->changes->level ? next->changes->level : SEMVER_LEVEL_PATCH);
    if (next->changes->free_form)
        json_literal(out, "free_form", keep_printf("%zu", next->changes->free_form));
    json_close(out, '}');
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct view *view = context_view(&context, arguments);

    context_question(&context, view, has_option(arguments, OPTION_STABLE));

    const struct next *next =
        next_version(view, &(struct next_request){.stable = has_option(arguments, OPTION_STABLE)});
    size_t distance = view_distance(view, next->current ? next->current->commit : NULL);

    view_warn(view);
    warn_of_near_misses(view, next->changes);
    (has_option(arguments, OPTION_JSON) ? write_json : write_text)(out, view, next, distance);
    return EXIT_DONE;
}

const struct command overview_command = {"", NULL, usage, TAKES_VIEW | TAKES(JSON), 0, run};
