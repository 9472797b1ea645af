#include "cli/context.h"

#include <string.h>

#include "util/platform.h"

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
    struct series *component = settings_component(settings, name);
    struct buffer known = {0};

    if (component)
        return component;
    for (size_t i = 0; i < settings->components.count; i++)
        buffer_printf(&known, "%s%s", i ? ", " : "the components are ",
                      settings->components.items[i].name);
    exit_with_error(EXIT_USAGE, arena_printf("unknown component '%s'", name),
                    known.length ? arena_take_buffer(&known) : COMPONENT_HINT);
}

const struct series *context_pick_series(struct settings *settings, const char *subdirectory,
                                         const struct arguments *arguments)
{
    const char *component = option_value(arguments, OPTION_COMPONENT);
    const char *prefix = option_value(arguments, OPTION_PREFIX);
    const struct strings *paths = &arguments->given[OPTION_PATH];
    struct series *series = component ? find_component(settings, component) : &settings->main;

    if (prefix && prefix_fault(prefix))
        exit_with_error(EXIT_USAGE,
                        arena_printf("bad prefix '%s': %s", prefix, prefix_fault(prefix)), NULL);
    if (prefix) {
        series->naming.prefix = prefix;
        series->naming.formats.count = 0;
    }
    if (paths->count)
        series->paths.count = 0;
    for (size_t i = 0; i < paths->count; i++) {
        struct pathspec spec;
        const char *fault =
            os_is_absolute(paths->items[i])
                ? "is absolute"
                : pathspec_parse(&spec, subdirectory, os_with_slashes(paths->items[i]));

        if (fault)
            exit_with_error(EXIT_USAGE, arena_printf("path '%s' %s", paths->items[i], fault),
                            "give it from the current directory, or from the top as ':/<path>'");
        PUSH(&series->paths, spec);
    }
    return series;
}

struct context context_open(const struct arguments *arguments, enum need need)
{
    return context_of(repo_discover(), arguments, need);
}

struct context context_of(struct repo *repo, const struct arguments *arguments, enum need need)
{
    struct context context = {.repo = repo};

    apply_colour_setting(&context.repo->config);
    if (context.repo->found || need != NEED_NOTHING) {
        repo_open(context.repo);
        context.graph = graph_open(context.repo);
    }

    struct settings *settings =
        settings_load(context.repo, need == NEED_NO_FILE ? NULL : context.graph);
    context.settings = settings;
    context.policy = policy_load(settings);
    for (size_t i = 0; i < settings->warnings.count; i++)
        say(LABEL_WARNING, "%s", settings->warnings.items[i]);
    if (settings->unread_file) {
        say(LABEL_WARNING,
            "cannot tell whether there is a " SETTINGS_FILE ": the tree of HEAD is missing");
        say_hints(settings->unread_file);
    }
    context.series = context_pick_series(
        settings, context.repo->found ? context.repo->subdirectory : "", arguments);
    return context;
}

struct transaction *context_transaction(const struct context *context, enum caller caller)
{
    struct transaction *transaction = arena_alloc(1, sizeof *transaction);

    if (context->settings->unread_file)
        die("cannot judge tags without knowing the settings");
    transaction->caller = caller;
    transaction->graph = context->graph;
    transaction->settings = context->settings;
    transaction->policy = context->policy;
    if (caller != CALLER_VALIDATE)
        transaction->refs = repo_list_refs(context->repo, "refs/tags/");
    return transaction;
}

void transaction_add_existing(struct transaction *transaction, const struct context *context)
{
    const struct refs *refs =
        transaction->refs ? transaction->refs : repo_list_refs(context->repo, "refs/tags/");

    for (size_t i = 0; i < refs->count; i++) {
        const struct ref *ref = &refs->items[i];
        struct tag tag;

        if (ref->broken && !settings_read_name(&tag, context->settings, ref->name))
            say(LABEL_WARNING, "ignoring broken ref refs/tags/%s", ref->name);
        else if (!context->series->name || naming_claims(&context->series->naming, ref->name))
            PUSH(&transaction->tags, ((struct update){.name = ref->name, .after = ref->oid}));
    }
}
