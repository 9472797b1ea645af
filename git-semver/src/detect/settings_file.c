#include "detect/settings_file.h"

#include <string.h>

#include "detect/tag_settings.h"
#include "detect/trunk_guess.h"
#include "detect/version_files.h"
#include "message/message.h"
#include "repo/config_file.h"
#include "settings/types.h"

/* A format takes the place of a prefix, so one that was chosen must stay the first. */
static void keep_prefix(struct advices *out, const struct naming *naming,
                        const struct families *series)
{
    if (naming->prefix && series->count && !text_is(series->items[0]->shape.lead, naming->prefix) &&
        !strcmp(lead_stem(text_of(naming->prefix)), series->items[0]->stem))
        advise(out, "tagFormat", arena_printf("%s%%(major).%%(minor).%%(patch)", naming->prefix),
               "New tags keep the prefix that is set.");
}

/* Patches on maintenance branches are no reason for a file, but count once there are formats. */
static void advise_trunk(struct advices *out, const struct census *census, const struct tags *tags,
                         bool even_for_patches)
{
    const struct trunk_guess *guess = guess_trunk(census->graph, tags_releases(tags), NULL, NULL);

    if (guess && (even_for_patches || !guess->only_patches))
        advise(out, "trunk", guess->name,
               arena_printf("%s is on a branch that was cut from %s, and not merged back.",
                            guess->release->name, guess->name));
}

static void advise_files(struct plan *plan, struct advices *out, const struct families *series,
                         const char *directory, const struct strings *others)
{
    struct file_search search = {plan->census, series->items[0], directory, others, 0};

    advise_version_files(out, &search);
    plan->unreadable_files += search.unreadable;
}

enum {
    RECENT = 100
};

/* Along first parents, and through a plain merge to the last commit that it brought in. */
static void advise_default_level(struct advices *out, struct graph *graph,
                                 const struct settings *settings)
{
    size_t count = 0;
    size_t free_form = 0;

    for (struct commit *commit = graph_resolve(graph, "HEAD"); commit && count < RECENT;
         commit = commit->parents[0]) {
        graph_load(graph, commit);
        /* A first commit rarely has a type. */
        if (!commit->parent_count)
            break;

        struct message message = message_parse(graph_message(graph, commit));
        if (commit->parent_count > 1 && !header_is_known(settings, &message.header))
            message = message_parse(graph_message(graph, commit->parents[1]));
        free_form += !header_is_known(settings, &message.header);
        count++;
    }
    if (2 * free_form > count && !type_rule_for(&settings->levels, &(struct header){0}))
        advise(out, "level", "patch",
               arena_printf("%zu of the last %zu commits are free-form, so count each as a patch.",
                            free_form, count));
}

/* The subsection "rule" has another meaning. */
static const char *component_name(const struct plan *plan, const struct family *family)
{
    const char *name = family_name(family);
    bool is_taken = text_is_ignoring_case(text_of(name), "rule");

    for (size_t i = 1; i < plan->count; i++)
        is_taken = is_taken || !strcmp(plan->items[i].name, name);
    return is_taken ? arena_printf("%s-%zu", name, plan->count) : name;
}

const struct plan *plan_make(struct graph *graph, const struct settings *settings)
{
    struct plan *plan = arena_alloc(1, sizeof *plan);
    struct strings *directories = arena_alloc(1, sizeof *directories);
    const struct census *census =
        census_take(graph, graph_resolve(graph, "HEAD"), repo_list_refs(graph->repo, "refs/tags/"),
                    settings, &settings->main);
    const struct series_guess *guess = guess_series(census);

    plan->census = census;
    plan->has_releases = guess->main.count != 0;
    ARENA_PUSH(plan, (struct section){0});
    for (size_t i = 0; i < guess->components.count; i++) {
        const struct families *series = &guess->components.items[i];
        const char *directory = family_directory(census, series->items[0]);
        struct section section = {.name = component_name(plan, series->items[0])};

        advise_component(&section.advices, census, series);
        advise_trunk(&section.advices, census, series->items[0]->tags, false);
        if (directory) {
            advise_files(plan, &section.advices, series, directory, directories);
            ARENA_PUSH(directories, directory);
        }
        ARENA_PUSH(plan, section);
    }

    struct advices *top = &plan->items[0].advices;
    keep_prefix(top, &settings->main.naming, &guess->main);
    advise_formats(top, census, &guess->main, top->count != 0);
    advise_ignoring(top, census, guess);
    if (guess->main.count) {
        const struct naming *naming = advised_naming(top, &(struct strings){0});

        advise_trunk(top, census, tags_collect(graph, &census->unclaimed, naming),
                     naming->formats.count != 0);
        advise_files(plan, top, &guess->main, "", directories);
    }

    struct section any_type = {.name = "type.*"};
    advise_default_level(&any_type.advices, graph, settings);
    ARENA_PUSH(plan, any_type);
    return plan;
}

static void write_header(struct buffer *out, const char *name)
{
    buffer_add_string(out, name ? "[semver \"" : "[semver");
    for (const char *at = name; at && *at; at++)
        buffer_printf(out, "%s%c", strchr("\"\\", *at) ? "\\" : "", *at);
    buffer_add_string(out, name ? "\"]\n" : "]\n");
}

void plan_write(struct buffer *out, const struct plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        const struct advices *advices = &plan->items[i].advices;

        if (advices->count)
            write_header(out, plan->items[i].name);
        for (size_t j = 0; j < advices->count; j++) {
            const struct advice *advice = &advices->items[j];

            if (!j || strcmp(advice->reason, advice[-1].reason) != 0) {
                buffer_add_string(out, "\t# ");
                buffer_add_printable(out, text_of(advice->reason));
                buffer_add_char(out, '\n');
            }
            buffer_printf(out, "\t%s = %s\n", advice->key, config_file_quote(advice->value));
        }
    }
}
