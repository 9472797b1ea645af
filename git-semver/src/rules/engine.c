#include "rules/engine.h"

#include <string.h>

#include "base/progress.h"
#include "rules/rule.h"
#include "tags/trunk.h"
#include "util/suggest.h"

/* What a tag must be for a rule to apply. Each includes the ones before. */
enum scope {
    ANY_TAG,
    NAMED_AS_VERSION,
    VERSION_TAG,
};

static const struct rule {
    const char *name;
    enum severity severity;
    enum scope scope;
    void (*run)(const struct tag_check *check);
} rules[] = {
    {"name", SEVERITY_ERROR, ANY_TAG, check_name},
    {"target", SEVERITY_ERROR, NAMED_AS_VERSION, check_target},
    {"immutable", SEVERITY_ERROR, NAMED_AS_VERSION, check_immutable},
    {"renamed", SEVERITY_ERROR, VERSION_TAG, check_renamed},
    {"duplicate", SEVERITY_ERROR, VERSION_TAG, check_duplicate},
    {"order", SEVERITY_ERROR, VERSION_TAG, check_order},
    {"gap", SEVERITY_WARN, VERSION_TAG, check_gap},
    {"level", SEVERITY_WARN, VERSION_TAG, check_level},
    {"annotated", SEVERITY_OFF, VERSION_TAG, check_annotated},
    {"signed", SEVERITY_OFF, VERSION_TAG, check_signed},
    {"branch", SEVERITY_ERROR, VERSION_TAG, check_branch},
    {"file", SEVERITY_ERROR, VERSION_TAG, check_file},
    {"abi", SEVERITY_ERROR, VERSION_TAG, check_abi},
    {"api", SEVERITY_WARN, VERSION_TAG, check_api},
    {"soname", SEVERITY_ERROR, VERSION_TAG, check_soname},
    {"libtool", SEVERITY_ERROR, VERSION_TAG, check_libtool},
    {"notes", SEVERITY_OFF, VERSION_TAG, check_notes},
};

struct policy {
    enum severity severities[COUNT_OF(rules)];
};

const char *rules_name(size_t index)
{
    return index < COUNT_OF(rules) ? rules[index].name : NULL;
}

static enum severity read_severity(const struct config_entry *entry)
{
    static const char *const words[] = {
        [SEVERITY_OFF] = "off", [SEVERITY_WARN] = "warn", [SEVERITY_ERROR] = "error"};

    for (size_t i = 0; entry->value && i < COUNT_OF(words); i++)
        if (text_is_ignoring_case(text_of(entry->value), words[i]))
            return (enum severity)i;
    settings_die_bad_value(entry, "error, warn or off");
}

static void apply(struct policy *policy, struct settings *settings,
                  const struct config_entry *entry)
{
    struct suggestion suggestion = {.typed = strrchr(entry->key, '.') + 1};

    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        if (!strcmp(suggestion.typed, rules[i].name)) {
            policy->severities[i] = read_severity(entry);
            return;
        }
        suggestion_offer(&suggestion, rules[i].name);
    }
    settings_warn_unknown(settings, entry,
                          suggestion.nearest ? arena_printf("semver.rule.%s", suggestion.nearest)
                                             : NULL);
}

const struct policy *policy_load(struct settings *settings)
{
    struct policy *policy = arena_alloc(1, sizeof *policy);

    for (size_t i = 0; i < COUNT_OF(rules); i++)
        policy->severities[i] = rules[i].severity;
    for (size_t i = 0; i < settings->rules.count; i++)
        apply(policy, settings, &settings->rules.items[i]);
    return policy;
}

enum severity policy_severity(const struct policy *policy, const char *rule)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (!strcmp(rules[i].name, rule))
            return policy->severities[i];
    return SEVERITY_OFF;
}

const struct refs *refs_after(const struct refs *before, const struct updates *updates)
{
    struct refs *updated = arena_alloc(1, sizeof *updated);
    struct refs *after = arena_alloc(1, sizeof *after);

    for (size_t i = 0; i < updates->count; i++)
        ARENA_PUSH(updated,
                   ((struct ref){.name = updates->items[i].name, .oid = updates->items[i].after}));
    refs_sort(updated);
    after->items = arena_grow_array(NULL, &after->capacity, before->count + updated->count,
                                    sizeof *after->items);
    for (size_t i = 0; i < before->count; i++)
        if (!refs_find(updated, before->items[i].name))
            ARENA_PUSH(after, before->items[i]);
    for (size_t i = 0; i < updated->count; i++)
        if (!oid_is_zero(&updated->items[i].oid))
            ARENA_PUSH(after, updated->items[i]);
    return after;
}

/* A server may get the branch with this very push. */
static void find_trunk(struct series_state *state, const struct transaction *transaction)
{
    const struct config_entry *setting = state->series->trunk;

    trunk_find(&state->trunk, transaction->graph, setting->value);
    for (size_t i = 0; i < transaction->branches.count; i++) {
        const struct update *update = &transaction->branches.items[i];
        struct commit *tip = strcmp(update->name, setting->value) != 0 || update->may_be_refused
                                 ? NULL
                                 : graph_peel(transaction->graph, &update->after).commit;

        if (tip)
            ARENA_PUSH(&state->trunk, tip);
    }
    if (!state->trunk.count && transaction->caller == CALLER_AUDIT && !transaction->graph->shallow)
        trunk_die_missing(transaction->graph, setting);
}

/* Finds the checked tag's series, tag and commit. In `states`, the main series comes last. */
static void identify(struct tag_check *check, struct series_state *states, const struct refs *refs)
{
    const struct settings *settings = check->transaction->settings;
    const struct series *series = settings_find_series(&check->read, settings, check->name);

    if (!series)
        return;

    struct series_state *state = check->state =
        &states[series != &settings->main ? (size_t)(series - settings->components.items)
                                          : settings->components.count];
    state->series = series;
    if (!refs)
        return;
    if (!state->tags) {
        state->tags = tags_collect(check->graph, refs, &series->naming);
        state->releases = tags_releases(state->tags);
        if (series_has_trunk(series))
            find_trunk(state, check->transaction);
    }

    struct tags equal = tags_equal_to(state->tags, &check->read);
    for (size_t i = 0; i < equal.count; i++)
        if (!strcmp(equal.items[i]->name, check->name))
            check->tag = equal.items[i];
    if (check->tag)
        check->commit = tag_commit(check->graph, check->tag);
    if (check->commit) {
        ARENA_PUSH(&state->checked_commits, check->commit);
        ARENA_PUSH(&state->checked, check->tag);
    }
}

static void run_rules(struct tag_check *check)
{
    enum scope scope = ANY_TAG;

    if (!check->state && settings_is_ignored(check->transaction->settings, check->name))
        return;
    if (check->commit)
        scope = VERSION_TAG;
    else if (check->state && check->transaction->caller != CALLER_VALIDATE)
        scope = NAMED_AS_VERSION;
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        check->rule = rules[i].name;
        check->severity = check->transaction->policy->severities[i];
        if (check->severity != SEVERITY_OFF && rules[i].scope <= scope)
            rules[i].run(check);
    }
}

const struct findings *rules_check(const struct transaction *transaction)
{
    struct findings *findings = arena_alloc(1, sizeof *findings);
    struct tag_check *checks = arena_alloc(transaction->tags.count, sizeof *checks);
    struct series_state *states =
        arena_alloc(transaction->settings->components.count + 1, sizeof *states);
    const struct refs *refs = transaction->refs;

    if (transaction->caller == CALLER_VALIDATE)
        refs = NULL;
    else if (transaction->caller != CALLER_AUDIT)
        refs = refs_after(refs, &transaction->tags);

    /* Identify all tags first, so that a rule can answer for all of them with one walk. */
    for (size_t i = 0; i < transaction->tags.count; i++) {
        const struct update *update = &transaction->tags.items[i];

        checks[i] = (struct tag_check){.transaction = transaction,
                                       .graph = transaction->graph,
                                       .update = update,
                                       .name = update->name,
                                       .findings = findings};
        identify(&checks[i], states, refs);
    }
    for (size_t i = 0; i < transaction->tags.count; i++) {
        progress_step("Checking tags", i, transaction->tags.count);
        run_rules(&checks[i]);
    }
    progress_end();
    return findings;
}
