#include "release/changes.h"

#include <stdlib.h>
#include <strings.h>

#include "history/paths.h"
#include "history/walk.h"

/* What is kept of a message. */
struct summary {
    semver_level level;
    bool reverts;
};

static semver_level higher(semver_level a, semver_level b)
{
    return a > b ? a : b;
}

semver_level header_level(const struct settings *settings, const struct header *header)
{
    semver_text type = header->type;
    semver_text line = header->line;

    if (header->breaking)
        return SEMVER_LEVEL_MAJOR;
    if (text_take(&line, "Revert \""))
        type = text_of("revert");
    for (size_t i = settings->types.count; i--;)
        if (text_is_ignoring_case(type, settings->types.items[i].name))
            return settings->types.items[i].level;
    return SEMVER_LEVEL_NONE;
}

semver_level level_from(const struct settings *settings, const semver_version *base,
                        semver_level level)
{
    if (level == SEMVER_LEVEL_MAJOR && !semver_is_stable(base) && !settings->leave_zero)
        return SEMVER_LEVEL_MINOR;
    return level;
}

static const struct summary *summary_of(struct graph *graph, const struct settings *settings,
                                        struct commit *commit)
{
    if (commit->summary)
        return commit->summary;

    struct message message = message_parse(graph_message(graph, commit));
    struct summary *summary = keep_alloc(1, sizeof *summary);
    semver_text body = message.body;
    struct header header;
    struct revert revert;

    summary->level =
        message.breaking ? SEMVER_LEVEL_MAJOR : header_level(settings, &message.header);
    while (settings->squash_bodies && message_take_squashed(&header, &body))
        summary->level = higher(summary->level, header_level(settings, &header));
    summary->reverts = message_take_revert(&revert, &message.body);
    commit->summary = summary;
    return summary;
}

static bool is_named(const struct commit *commit, semver_text id)
{
    return id.length && id.length < sizeof(struct oid_hex) &&
           !strncasecmp(oid_hex(&commit->oid).digits, id.data, id.length);
}

/* The changes of a range by their commits' indexes. */
struct lookup {
    struct graph *graph;
    const struct changes *changes;
    struct change **by_index;
    size_t size;
};

static struct change *change_of(const struct lookup *lookup, const struct commit *commit)
{
    return commit && commit->index < lookup->size ? lookup->by_index[commit->index] : NULL;
}

static struct change *change_named(const struct lookup *lookup, semver_text id)
{
    struct oid oid;

    if (oid_parse(&oid, id) && oid.size == lookup->graph->repo->oid_size)
        return change_of(lookup, graph_find(lookup->graph, &oid));
    for (size_t i = 0; i < lookup->changes->count; i++)
        if (is_named(lookup->changes->items[i].commit, id))
            return &lookup->changes->items[i];
    return NULL;
}

/* To revert a merge is to revert all that it brought in. */
static void cancel(const struct lookup *lookup, struct change *target, semver_text mainline_id)
{
    struct commit *merge = target->commit;
    struct commits brought;

    target->cancelled = true;
    if (merge->parent_count < 2)
        return;

    struct commit *mainline = merge->parents[0];
    for (size_t i = 1; i < merge->parent_count; i++)
        if (is_named(merge->parents[i], mainline_id))
            mainline = merge->parents[i];
    walk_range(&brought, lookup->graph, JUST(&merge), JUST(&mainline));
    for (size_t i = 0; i < brought.count; i++) {
        struct change *change = change_of(lookup, brought.items[i]);

        if (change)
            change->cancelled = true;
    }
    free(brought.items);
}

static void apply_reverts(const struct lookup *lookup, struct change *change)
{
    semver_text text = graph_message(lookup->graph, change->commit);
    struct buffer copy = {0};
    bool undoes_a_release = false;
    struct revert revert;

    /* Cancelling a merge reads other objects. */
    buffer_add(&copy, text.data, text.length);
    for (semver_text body = message_parse((semver_text){copy.data, copy.length}).body;
         message_take_revert(&revert, &body);) {
        struct change *target = change_named(lookup, revert.commit);

        if (target)
            cancel(lookup, target, revert.mainline);
        else
            undoes_a_release = true;
    }
    buffer_free(&copy);
    change->cancelled = !undoes_a_release;
    change->level = higher(change->level, SEMVER_LEVEL_PATCH);
}

/* Newest first, so that a revert that was itself reverted is out before it takes effect. */
static void cancel_reverted(struct changes *changes, struct graph *graph)
{
    struct lookup lookup = {graph, changes, NULL, graph->count};

    for (size_t i = 0; i < changes->count; i++) {
        struct change *change = &changes->items[i];

        if (change->cancelled || !change->commit->summary->reverts)
            continue;
        if (!lookup.by_index) {
            lookup.by_index = xcalloc(lookup.size, sizeof(struct change *));
            for (size_t j = 0; j < changes->count; j++)
                lookup.by_index[changes->items[j].commit->index] = &changes->items[j];
        }
        apply_reverts(&lookup, change);
    }
    free(lookup.by_index);
}

static bool is_within(struct graph *graph, const struct strings *paths, const struct commit *commit)
{
    for (size_t i = 0; i < paths->count; i++)
        if (path_changed_by(graph, commit, paths->items[i]))
            return true;
    return !paths->count;
}

struct changes changes_between(struct graph *graph, const struct settings *settings,
                               const struct strings *paths, struct commit *base, struct commit *tip)
{
    struct commits commits;
    struct changes changes = {.sure = walk_range(&commits, graph, JUST(&tip), JUST(&base))};
    size_t kept = 0;

    for (size_t i = 0; i < commits.count; i++) {
        semver_level level = summary_of(graph, settings, commits.items[i])->level;

        PUSH(&changes, ((struct change){commits.items[i], level, false}));
    }
    free(commits.items);
    cancel_reverted(&changes, graph);

    for (size_t i = 0; i < changes.count; i++) {
        struct change change = changes.items[i];

        if (change.cancelled)
            change.level = SEMVER_LEVEL_NONE;
        if (is_within(graph, paths, change.commit)) {
            changes.items[kept++] = change;
            changes.level = higher(changes.level, change.level);
        }
    }
    changes.count = kept;
    return changes;
}

bool changes_count(size_t *out, struct graph *graph, const struct strings *paths,
                   struct commit *base, struct commit *tip)
{
    struct commits commits;
    bool sure = walk_range(&commits, graph, JUST(&tip), JUST(&base));

    *out = 0;
    for (size_t i = 0; i < commits.count; i++)
        *out += is_within(graph, paths, commits.items[i]);
    free(commits.items);
    return sure;
}
