#include "commands/context.h"

#include <string.h>

#include "history/paths.h"

#define ALL_HINT "to count tags that are not reachable, use --all"

static void apply_colour_setting(const struct config *config)
{
    const struct config_entry *entry = config_find(config, "color.ui");
    bool wanted = true;

    if (entry &&
        (config_parse_bool(&wanted, entry) ? !wanted
                                           : text_is_ignoring_case(text_of(entry->value), "never")))
        report_forbid_colour();
}

static struct series *find_component(struct settings *settings, const char *name)
{
    struct buffer known = {0};

    for (size_t i = 0; i < settings->components.count; i++)
        if (!strcmp(settings->components.items[i].name, name))
            return &settings->components.items[i];
    for (size_t i = 0; i < settings->components.count; i++)
        buffer_printf(&known, "%s%s", i ? ", " : "the components are ",
                      settings->components.items[i].name);
    fail(EXIT_USAGE,
         known.length ? keep_buffer(&known)
                      : "a component is a section [semver \"<name>\"] with a prefix and a path",
         "unknown component '%s'", name);
}

/* The flags beat the settings, so they are written into them. */
static const struct series *pick_series(struct settings *settings, const struct repo *repo,
                                        const struct arguments *arguments)
{
    const char *component = option_value(arguments, OPTION_COMPONENT);
    const char *prefix = option_value(arguments, OPTION_PREFIX);
    const struct strings *paths = &arguments->given[OPTION_PATH];
    struct series *series = component ? find_component(settings, component) : &settings->main;

    if (prefix && prefix_fault(prefix))
        fail(EXIT_USAGE, NULL, "bad prefix '%s': %s", prefix, prefix_fault(prefix));
    if (prefix)
        series->prefix = prefix;
    if (paths->count)
        series->paths.count = 0;
    for (size_t i = 0; i < paths->count; i++) {
        const char *path = path_from_top(repo->found ? repo->subdirectory : "", paths->items[i]);

        if (!path || *paths->items[i] == '/')
            fail(EXIT_USAGE, "give it from the current directory, or from the top as ':/<path>'",
                 "path '%s' is absolute, or outside the repository", paths->items[i]);
        PUSH(&series->paths, path);
    }
    return series;
}

struct context context_open(const struct arguments *arguments, enum need need)
{
    struct context context = {.repo = repo_discover()};

    apply_colour_setting(&context.repo->config);
    if (context.repo->found || need != NEED_NOTHING) {
        repo_open(context.repo);
        context.graph = graph_open(context.repo);
    }

    struct settings *settings =
        settings_load(context.repo, need == NEED_SERVER ? NULL : context.graph);
    context.settings = settings;
    context.policy = policy_load(settings);
    for (size_t i = 0; i < settings->warnings.count; i++)
        say(LABEL_WARNING, "%s", settings->warnings.items[i]);
    context.series = pick_series(settings, context.repo, arguments);
    return context;
}

struct inquiry *context_inquiry(const struct context *context, enum occasion occasion)
{
    struct inquiry *inquiry = keep_alloc(1, sizeof *inquiry);

    inquiry->occasion = occasion;
    inquiry->graph = context->graph;
    inquiry->settings = context->settings;
    inquiry->policy = context->policy;
    if (occasion != OCCASION_NAMES)
        inquiry->refs = repo_list_refs(context->repo, "refs/tags/");
    return inquiry;
}

void inquiry_add_existing(struct inquiry *inquiry, const struct context *context)
{
    const struct refs *refs =
        inquiry->refs ? inquiry->refs : repo_list_refs(context->repo, "refs/tags/");

    for (size_t i = 0; i < refs->count; i++)
        if (!context->series->name ||
            series_prefix_length(context->series, refs->items[i].name) >= 0)
            PUSH(&inquiry->tags,
                 ((struct update){.name = refs->items[i].name, .after = refs->items[i].oid}));
}

/* Any other tag is quietly not a version, but this one would be the highest if it fitted. */
static void warn_of_overflow(const struct view *view)
{
    for (size_t i = 0; view->tags->count < view->refs->count && i < view->refs->count; i++) {
        const char *name = view->refs->items[i].name;
        semver_version version;
        semver_error error;

        if (strlen(name) > 20 && strchr(name, '.') &&
            series_parse_name(&version, &error, view->series, name) == SEMVER_ERROR_OVERFLOW)
            say(LABEL_WARNING, "ignoring tag '%s': %s", name, error.message);
    }
}

struct view *context_view(const struct context *context, const struct arguments *arguments)
{
    struct view *view = keep_alloc(1, sizeof *view);
    const char *revision = option_value(arguments, OPTION_REV);

    view->graph = context->graph;
    view->settings = context->settings;
    view->series = context->series;
    view->refs = repo_list_refs(context->repo, "refs/tags/");
    view->tags = tags_collect(view->refs, view->series);
    view->revision = revision ? revision : "HEAD";
    view->tip = graph_resolve(view->graph, view->revision);
    view->all = has_option(arguments, OPTION_ALL);
    warn_of_overflow(view);
    return view;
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
        fail(EXIT_NO, ALL_HINT, "no %s is reachable from '%s'", kind, view->revision);
    fail(EXIT_NO,
         view->refs->count > view->tags->count
             ? "to see why other tags do not count: git semver validate"
             : keep_printf("to make the first: git semver tag minor%s",
                           options_repeated(arguments, TAKES_SERIES | TAKES(REV))),
         "there is no %s%s", kind,
         view->series->prefix ? keep_printf(" with the prefix '%s'", view->series->prefix) : "");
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
