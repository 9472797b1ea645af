#include "release/changes.h"

#include <stdlib.h>
#include <strings.h>

#include "history/paths.h"
#include "history/walk.h"

/* What is kept of a message. */
struct summary {
    semver_level level;
    bool reverts;
    bool only_reverts; /* it claims no change of its own beside that */
};

static semver_level higher(semver_level a, semver_level b)
{
    return a > b ? a : b;
}

semver_level header_level(const struct settings *settings, const struct header *header)
{
    semver_text type = header_is_revert(header) ? text_of("revert") : header->type;

    if (header->breaking)
        return SEMVER_LEVEL_MAJOR;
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
    summary->only_reverts =
        header_is_revert(&message.header) || summary->level == SEMVER_LEVEL_NONE;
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

/* The commit's body, kept: following a revert reads other objects. */
static semver_text body_of(struct graph *graph, const struct commit *commit)
{
    semver_text body = message_parse(graph_message(graph, commit)).body;

    body.data = keep_text(body);
    return body;
}

/* What the target had reverted is back, even if some other branch reverted it too. */
static void restore_targets_of(const struct lookup *lookup, const struct change *target)
{
    struct revert revert;

    for (semver_text body = body_of(lookup->graph, target->commit);
         message_take_revert(&revert, &body);) {
        struct change *change = change_named(lookup, revert.commit);

        if (change)
            change->restored = true;
    }
}

/* To revert a merge is to revert all that it brought in. False if some of that was released. */
static bool cancel(const struct lookup *lookup, struct change *target, semver_text mainline_id)
{
    struct commit *merge = target->commit;
    struct commits brought;
    bool all_in_range = true;

    if (target->restored)
        return true;
    target->cancelled = true;
    if (merge->summary->reverts)
        restore_targets_of(lookup, target);
    if (merge->parent_count < 2)
        return true;

    struct commit *mainline = merge->parents[0];
    for (size_t i = 1; i < merge->parent_count; i++)
        if (is_named(merge->parents[i], mainline_id))
            mainline = merge->parents[i];
    walk_range(&brought, lookup->graph, JUST(&merge), JUST(&mainline));
    for (size_t i = 0; i < brought.count; i++) {
        struct change *change = change_of(lookup, brought.items[i]);

        if (!change)
            all_in_range = false;
        else if (!change->restored)
            change->cancelled = true;
    }
    free(brought.items);
    return all_in_range;
}

static void apply_reverts(const struct lookup *lookup, struct change *change)
{
    bool undoes_a_release = false;
    struct revert revert;

    for (semver_text body = body_of(lookup->graph, change->commit);
         message_take_revert(&revert, &body);) {
        struct change *target = change_named(lookup, revert.commit);

        if (!target || !cancel(lookup, target, revert.mainline))
            undoes_a_release = true;
    }
    change->cancelled = !undoes_a_release && change->commit->summary->only_reverts;
    change->level = higher(change->level, SEMVER_LEVEL_PATCH);
}

static bool is_within(struct graph *graph, const struct strings *paths, const struct commit *commit)
{
    for (size_t i = 0; i < paths->count; i++)
        if (path_changed_by(graph, commit, paths->items[i]))
            return true;
    return !paths->count;
}

/* Newest first, so that a revert that was itself reverted is out before it takes effect. */
static void cancel_reverted(struct changes *changes, struct graph *graph,
                            const struct strings *paths)
{
    struct lookup lookup = {graph, changes, NULL, graph->count};

    for (size_t i = 0; i < changes->count; i++) {
        struct change *change = &changes->items[i];

        if (change->cancelled || !change->commit->summary->reverts ||
            !is_within(graph, paths, change->commit))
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

struct changes changes_between(struct graph *graph, const struct settings *settings,
                               const struct strings *paths, struct commit *base, struct commit *tip)
{
    struct commits commits;
    struct changes changes = {.sure = walk_range(&commits, graph, JUST(&tip), JUST(&base))};
    size_t kept = 0;

    for (size_t i = 0; i < commits.count; i++) {
        semver_level level = summary_of(graph, settings, commits.items[i])->level;

        PUSH(&changes, ((struct change){.commit = commits.items[i], .level = level}));
    }
    free(commits.items);
    cancel_reverted(&changes, graph, paths);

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
