#include "cli/viewing.h"

#include <string.h>

#include "cli/doubting.h"

#define ALL_HINT "to see the highest of them: git semver current --all"

/* Any other tag is quietly not a version, but this one would be the highest if it fitted. */
static void warn_of_overflow(const struct view *view)
{
    for (size_t i = 0; view->tags->count < view->refs->count && i < view->refs->count; i++) {
        const char *name = view->refs->items[i].name;
        struct tag tag;
        semver_error error;

        if (strlen(name) > 20 &&
            naming_read(&tag, &error, &view->series->naming, name) == SEMVER_ERROR_OVERFLOW)
            say(LABEL_WARNING, "ignoring tag '%s': %s", name, error.message);
    }
}

struct view *context_view(struct context *context, const struct arguments *arguments)
{
    struct view *view = arena_alloc(1, sizeof *view);
    const char *revision = option_value(arguments, OPTION_REV);

    view->graph = context->graph;
    view->settings = context->settings;
    view->series = context->series;
    view->refs = repo_list_refs(context->repo, "refs/tags/");
    view_collect_tags(view);
    view->revision = revision ? revision : "HEAD";
    view->tip = graph_resolve(view->graph, view->revision);
    view->all = has_option(arguments, OPTION_ALL);
    warn_of_overflow(view);
    context->doubt = doubt_follow(view);
    doubt_announce(view, context->doubt);
    view_find_trunk(view);
    return view;
}

void context_question(struct context *context, struct view *view, bool stable)
{
    if (context->doubt.kind)
        return;
    context->doubt = doubt_current(view, stable);
    doubt_announce(view, context->doubt);
}

void view_warn(const struct view *view)
{
    if (view->maybe_higher) {
        say(LABEL_WARNING, "the history is shallow, so a higher version may lie beyond it");
        say_hints(UNSHALLOW_HINT);
    }
    if (view->none_reachable) {
        say(LABEL_WARNING, "there are %sversion tags, but none is reachable from '%s'",
            view->only_stable ? "stable " : "", view->revision);
        say_hints(ALL_HINT);
    }
}

void view_fail_without_version(const struct view *view, const struct arguments *arguments)
{
    const char *kind = view->only_stable ? "stable version tag" : "version tag";

    if (view->none_reachable)
        exit_with_error(EXIT_NO, arena_printf("no %s is reachable from '%s'", kind, view->revision),
                        ALL_HINT);
    exit_with_error(EXIT_NO,
                    arena_printf("there is no %s%s", kind, naming_phrase(&view->series->naming)),
                    view->refs->count > view->tags->count
                        ? "to see why other tags do not count: git semver validate"
                        : arena_printf("to make the first: git semver tag minor%s",
                                       options_repeated(arguments, TAKES_SERIES | TAKES(REV))));
}

void write_record(struct buffer *out, const struct arguments *arguments,
                  const struct record *record, const char *otherwise)
{
    const char *format = option_value(arguments, OPTION_FORMAT);

    if (has_option(arguments, OPTION_JSON))
        record_write_json(out, record);
    else
        record_write_format(out, record, format ? format : otherwise);
}
