#include "cli/context.h"

#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "detect/tag_mismatch.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "tags/trunk.h"
#include "util/platform.h"
#include "util/text.h"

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

    if (prefix && tag_prefix_error(prefix))
        exit_with_error(EXIT_USAGE,
                        arena_printf("bad prefix '%s': %s", prefix, tag_prefix_error(prefix)),
                        NULL);
    if (prefix) {
        series->naming.prefix = prefix;
        series->naming.formats.count = 0;
    }
    if (paths->count)
        series->paths.count = 0;
    for (size_t i = 0; i < paths->count; i++) {
        struct pathspec spec;
        const char *error = "is absolute";

        if (os_is_absolute(paths->items[i]) ||
            !pathspec_parse(&spec, subdirectory, os_normalize_slashes(paths->items[i]), &error))
            exit_with_error(EXIT_USAGE, arena_printf("path '%s' %s", paths->items[i], error),
                            "give it from the current directory, or from the top as ':/<path>'");
        ARENA_PUSH(&series->paths, spec);
    }
    return series;
}

struct context context_open(const struct arguments *arguments, enum need need)
{
    return context_of(repo_discover(), arguments, need);
}

struct context context_of(struct repo *repo, const struct arguments *arguments, enum need need)
{
    struct context context = {.repo = repo,
                              .has_prefix_option = has_option(arguments, OPTION_PREFIX)};

    apply_colour_setting(&context.repo->config);
    if (context.repo->found || need != NEED_NOTHING) {
        repo_open(context.repo);
        context.graph = graph_open(context.repo);
    }

    struct settings *settings =
        settings_load(context.repo, need == NEED_GIT_CONFIG_ONLY ? NULL : context.graph);
    context.settings = settings;
    context.policy = policy_load(settings);
    for (size_t i = 0; i < settings->warnings.count; i++)
        say(LABEL_WARNING, "%s", settings->warnings.items[i]);
    if (settings->missing_tree_hints) {
        say(LABEL_WARNING,
            "cannot tell whether there is a " SETTINGS_FILE ": the tree of HEAD is missing");
        say_hints(settings->missing_tree_hints);
    }
    context.series = context_pick_series(
        settings, context.repo->found ? context.repo->subdirectory : "", arguments);
    return context;
}

struct transaction *context_transaction(const struct context *context, enum caller caller)
{
    struct transaction *transaction = arena_alloc(1, sizeof *transaction);

    if (context->settings->missing_tree_hints)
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

        if (ref->broken && !settings_find_series(&tag, context->settings, ref->name))
            say(LABEL_WARNING, "ignoring broken ref refs/tags/%s", ref->name);
        else if (!context->series->name ||
                 naming_matches_prefix(&context->series->naming, ref->name))
            ARENA_PUSH(&transaction->tags, ((struct update){.name = ref->name, .after = ref->oid}));
    }
}

/* ---- Views ----------------------------------------------------------------------------------- */

#define ALL_HINT "to see the highest of them: git semver current --all"

static const char *init_hint(const struct view *view)
{
    if (view->settings->has_file)
        return "to see the settings for that, and add them to .gitsemver: git semver init "
               "--dry-run";
    return view->graph->repo->work_tree ? "to write the settings for that: git semver init"
                                        : "to see the settings for that: git semver init --dry-run";
}

static void print_renaming(const struct view *view, const struct tag *tag)
{
    say(LABEL_WARNING, "there is no version tag%s, so the release '%s' does not count",
        naming_describe(&view->series->naming), tag->name);
    say_hints("for the first tag of the new kind, name its version in place of a level\n"
              "or for the old tags to count too, set semver.tagFormat once for each kind, the new "
              "one first");
}

static void print_mismatch(const struct view *view, struct tag_mismatch mismatch)
{
    const char *alternative = NULL;

    switch (mismatch.kind) {
    case MISMATCH_NONE:
        return;
    case MISMATCH_RENAMED:
        print_renaming(view, mismatch.tag);
        return;
    case MISMATCH_GUESSED:
        say(LABEL_WARNING,
            "there is no version tag; guessing that the releases are named like '%s'",
            mismatch.tag->name);
        break;
    case MISMATCH_SKIPPED:
        say(LABEL_WARNING, "tag '%s' looks like the latest release, but does not count as that",
            mismatch.tag->name);
        alternative = arena_printf("if it is no release: git config --add semver.ignore %s",
                                   arena_shell_quote(mismatch.tag->name));
        break;
    case MISMATCH_OFF_TRUNK:
        say(LABEL_WARNING,
            "the later release '%s' does not count: it is on a branch that was not merged",
            mismatch.tag->name);
        alternative = "if it should not: git config semver.trunk ''";
        break;
    case MISMATCH_SUPERSEDED:
        say(LABEL_WARNING,
            "tag '%s' looks like the latest release, but a higher one counts instead",
            mismatch.tag->name);
        alternative =
            arena_printf("if the higher one is right: git config semver.prefix %s",
                         arena_shell_quote(naming_prefix(&view->series->naming, mismatch.tag)));
        break;
    case MISMATCH_SEVERAL_SERIES:
        say(LABEL_WARNING,
            "there is no version tag, but several lines of releases, such as that of '%s'",
            mismatch.tag->name);
        alternative = "to follow one now, give its --prefix";
        break;
    }
    if (view->graph->shallow)
        say_hints(UNSHALLOW_HINT);
    say_hints(init_hint(view));
    say_hints(alternative);
}

/* Other malformed tags are ignored silently, but one that overflows would be the highest. */
static void warn_of_overflow(const struct view *view)
{
    for (size_t i = 0; view->tags->count < view->refs->count && i < view->refs->count; i++) {
        const char *name = view->refs->items[i].name;
        if (strlen(name) <= 20)
            continue;

        semver_error error = naming_parse_error(&view->series->naming, name);
        if (error.kind == SEMVER_ERROR_OVERFLOW)
            say(LABEL_WARNING, "ignoring tag '%s': %s", name, error.message);
    }
}

/* A clone of just one tag has no trunk, and no other release that would need one. */
static bool needs_no_trunk(const struct view *view)
{
    const struct tag *highest = tags_first_on_commit(view->graph, view->tags, 0);

    return (view->graph->shallow || !repo_branches(view->graph->repo)->count) &&
           (!highest || walk_reaches(view->graph, view->tip, highest->commit));
}

const struct view *context_view_of(struct context *context, const char *revision, bool all)
{
    const struct view *view = view_open(context->graph, context->settings, context->series,
                                        revision ? revision : "HEAD", all);

    warn_of_overflow(view);
    context->mismatch = tag_mismatch_guess_view(&view, view);
    print_mismatch(view, context->mismatch);
    if (view->tip && series_has_trunk(view->series) && !view->trunk.count && !needs_no_trunk(view))
        trunk_die_missing(view->graph, view->series->trunk);
    return view;
}

const struct view *context_view(struct context *context, const struct arguments *arguments)
{
    return context_view_of(context, option_value(arguments, OPTION_REV),
                           has_option(arguments, OPTION_ALL));
}

void warn_if_settings_mismatch_tags(struct context *context, const struct view *view, bool stable)
{
    if (context->mismatch.kind)
        return;
    context->mismatch = tag_mismatch_find(view, stable);
    /* --prefix picks one of several series, as --component does. */
    if (context->mismatch.kind == MISMATCH_RENAMED && context->has_prefix_option)
        context->mismatch = (struct tag_mismatch){0};
    print_mismatch(view, context->mismatch);
}

struct tag *context_current(struct context *context, const struct view *view, bool stable)
{
    warn_if_settings_mismatch_tags(context, view, stable);
    return view_current(view, stable);
}

void print_view_warnings(const struct view *view)
{
    if (view->warnings->maybe_higher) {
        say(LABEL_WARNING, "the history is shallow, so a higher version may lie beyond it");
        say_hints(UNSHALLOW_HINT);
    }
    if (view->warnings->none_reachable) {
        say(LABEL_WARNING, "there are %sversion tags, but none is reachable from '%s'",
            view->warnings->only_stable ? "stable " : "", view->revision);
        say_hints(ALL_HINT);
    }
}

void exit_without_version(const struct view *view, const struct arguments *arguments)
{
    const char *kind = view->warnings->only_stable ? "stable version tag" : "version tag";

    if (view->warnings->none_reachable)
        exit_with_error(EXIT_NO, arena_printf("no %s is reachable from '%s'", kind, view->revision),
                        ALL_HINT);
    exit_with_error(
        EXIT_NO, arena_printf("there is no %s%s", kind, naming_describe(&view->series->naming)),
        view->refs->count > view->tags->count
            ? "to see why other tags do not count: git semver validate"
            : arena_printf("to make the first: git semver tag minor%s",
                           options_format_for_hint(arguments, TAKES_SERIES | TAKES(REV))));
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

/* ---- Operands -------------------------------------------------------------------------------- */

struct tag *find_tag_operand(const struct view *view, const char *word)
{
    struct tag *found = NULL;
    semver_version version;

    if (!series_parse_version(&version, view->series, word, NULL))
        return NULL;

    for (size_t i = 0; i < view->tags->count; i++) {
        struct tag *tag = view->tags->items[i];
        bool is_post_release = tag->spelling && tag->spelling->post_release.length;
        bool is_named = !strcmp(tag->name, word);

        if (semver_eq(&tag->version, &version) && (!found || is_named) &&
            (!is_post_release || !semver_compare_build(&tag->version, &version)) &&
            tag_commit(view->graph, tag))
            found = tag;
    }
    return found;
}

_Noreturn void exit_with_range_error(const char *word, const semver_error *error)
{
    semver_text text = text_of(word);
    struct buffer excerpt = {0};

    buffer_add_excerpt(&excerpt, text);
    say(LABEL_ERROR, "invalid range '%s': %s", arena_take_buffer(&excerpt), error->message);
    print_caret(text, error->offset);
    say_hints("a range looks like '^1.2', '~1.2.3', '1.x' or '>=1.2 <2 || 3.0.1'");
    exit(EXIT_USAGE);
}
