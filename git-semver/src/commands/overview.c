/* git semver without a command: the current version, the next one, and why. */
#include <string.h>

#include "cli/proposal.h"
#include "output/explanation.h"
#include "util/json.h"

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
    const char *summary = arena_printf("%s (%s)", next->name, semver_level_name(next->level));

    if (next->level == SEMVER_LEVEL_NONE)
        summary = next_cannot_tell_level(view, next)
                      ? "cannot tell the level from free-form messages"
                      : "nothing to release";
    add_row(out, "current",
            arena_printf("%s (%zu commit%s %s)", next->current ? next->current->name : "none",
                         distance, distance == 1 ? "" : "s", next->current ? "since" : "so far"));
    add_row(out, "next", next->error ? arena_printf("none: %s", next->error) : summary);
    for (size_t i = 0; i < why->count; i++)
        add_row(out, i ? "" : "why", why->items[i]);
    if (next_cannot_tell_level(view, next)) {
        const char *label = "help";

        for (semver_text rest = text_of(free_form_hints(view)), line; text_take_line(&line, &rest);
             label = "")
            add_row(out, label, arena_copy(line));
    }
}

static bool is_due(const struct next *next)
{
    return next && next->level != SEMVER_LEVEL_NONE && !next->error;
}

static const char *describe_next(const struct proposal *component)
{
    const struct next *next = component->next;

    if (!next)
        return component->context.graph->shallow ? "unknown in a shallow clone"
                                                 : "none: a path is in no commit";
    if (next->error)
        return arena_printf("none: %s", next->error);
    if (!is_due(next))
        return next_cannot_tell_level(component->view, next)
                   ? "cannot tell the level from free-form messages"
                   : "nothing to release";
    if (next->dependencies.count && !next->changes->level)
        return arena_printf("%s (%s, for %s)", next->name, semver_level_name(next->level),
                            next->dependencies.items[0]);
    return arena_printf("%s (%s)", next->name, semver_level_name(next->level));
}

static const char *current_of(const struct proposal *component)
{
    return component->next && component->next->current ? component->next->current->name : NULL;
}

static int wider(int width, const char *text)
{
    return text && strlen(text) > (size_t)width ? (int)strlen(text) : width;
}

static void write_components(struct buffer *out, const struct proposals *components)
{
    int name_width = wider(0, "component");
    int tag_width = wider(0, "current");

    for (size_t i = 0; i < components->count; i++) {
        name_width = wider(name_width, components->items[i].context.series->name);
        tag_width = wider(tag_width, current_of(&components->items[i]));
    }
    buffer_printf(out, "%s%-*s  %-*s  next\n", out->length ? "\n" : "", name_width, "component",
                  tag_width, "current");
    for (size_t i = 0; i < components->count; i++) {
        const struct proposal *component = &components->items[i];
        const char *current = current_of(component);

        buffer_add_printable(
            out,
            text_of(arena_printf("%-*s  %-*s  %s", name_width, component->context.series->name,
                                 tag_width, current ? current : "-", describe_next(component))));
        buffer_add_char(out, '\n');
    }
}

static void write_components_json(struct buffer *out, const struct proposals *components)
{
    json_open(out, "components", '[');
    for (size_t i = 0; i < components->count; i++) {
        const struct proposal *component = &components->items[i];
        const struct next *next = component->next;

        json_open(out, NULL, '{');
        json_string(out, "name", component->context.series->name);
        json_string(out, "current", current_of(component));
        json_string(out, "next", is_due(next) ? next->name : NULL);
        json_string(out, "level", next ? semver_level_name(next->level) : NULL);
        json_string(out, "obstacle", next ? next->error : describe_next(component));
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_json(struct buffer *out, const struct view *view, const struct next *next,
                       size_t distance, const struct proposals *components)
{
    json_open(out, NULL, '{');
    json_string(out, "current", next->current ? next->current->name : NULL);
    json_literal(out, "distance", arena_printf("%zu", distance));
    json_string(out, "next", is_due(next) ? next->name : NULL);
    json_string(out, "level", semver_level_name(next->level));
    json_string(out, "obstacle", next->error);
    changes_write_json(out, "deciding", view->graph, next->changes,
                       next->changes->level ? next->changes->level : SEMVER_LEVEL_PATCH);
    if (next->changes->free_form)
        json_literal(out, "free_form", arena_printf("%zu", next->changes->free_form));
    if (components->count)
        write_components_json(out, components);
    json_close(out, '}');
}

/* A component whose version cannot be computed gets a row that says so, and stops no other. */
static const struct proposals *find_component_versions(const struct context *context,
                                                       const struct arguments *arguments,
                                                       struct next_request request)
{
    static const struct proposals none;

    if (*options_format_for_hint(arguments, TAKES_SERIES))
        return &none;

    struct proposals *components = components_open(context, arguments);
    for (size_t i = 0; i < components->count; i++) {
        const struct view *view = components->items[i].view;

        if (view->graph->shallow || view_unknown_path(view, view->tip))
            components->items[i].view = NULL;
    }
    components_compute_next(components, request);
    return components;
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct next_request request = {.stable = has_option(arguments, OPTION_STABLE)};
    struct context context = context_open(arguments, NEED_REPOSITORY);
    const struct proposals *components = find_component_versions(&context, arguments, request);
    struct proposal whole = proposal_make(context, arguments, &request);
    const struct next *next = whole.next;
    size_t distance = view_distance(whole.view, next->current ? next->current->commit : NULL);

    print_view_warnings(whole.view);
    next_warn(whole.view, next);
    if (has_option(arguments, OPTION_JSON)) {
        write_json(out, whole.view, next, distance, components);
        return EXIT_DONE;
    }
    if (!view_has_only_components(whole.view))
        write_text(out, whole.view, next, distance);
    if (components->count)
        write_components(out, components);
    return EXIT_DONE;
}

const struct command overview_command = {"", NULL, usage, TAKES_VIEW | TAKES(JSON), 0, run};
