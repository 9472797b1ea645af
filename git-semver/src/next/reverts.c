#include "next/reverts.h"

#include <ctype.h>
#include <string.h>

#include "history/walk.h"

struct range {
    struct changes *changes;
    struct graph *graph;
};

/* A commit that a revert undoes. */
struct revert_target {
    struct change *change; /* NULL if it is not in the range */
    semver_text mainline;
};

struct revert_targets {
    struct revert_target *items;
    size_t count;
    size_t capacity;
};

static struct change *change_named(const struct range *range, semver_text id)
{
    struct oid oid;

    if (oid_parse(&oid, id) && oid.size == range->graph->repo->oid_size)
        return change_of(range->changes, graph_find(range->graph, &oid));
    for (size_t i = 0; i < range->changes->count; i++)
        if (oid_starts_with(&range->changes->items[i].commit->oid, id))
            return &range->changes->items[i];
    return NULL;
}

/* How a revert describes its target, for when it gives no usable commit ID. */
struct revert_clues {
    struct quoted_subject quote;
    uint64_t description;
    const char *number; /* of its pull request, or NULL */
};

/* Bitbucket quotes "feat: a (pull request #6)". */
static semver_text take_bitbucket_request(semver_text *subject)
{
    for (size_t length = 0; length < subject->length; length++) {
        semver_text rest = text_after(*subject, length);

        if (text_take(&rest, " (pull request #")) {
            subject->length = length;
            return text_take_while(&rest, isdigit);
        }
    }
    return (semver_text){0};
}

static struct revert_clues clues_of(const struct message *revert)
{
    struct revert_clues clues = {.quote = header_quoted_subject(&revert->header)};
    semver_text number = take_bitbucket_request(&clues.quote.subject);
    struct header header = message_parse(clues.quote.subject).header;

    if (!number.length)
        number = body_reverted_pull_request(revert->body);
    clues.description = description_digest(&header);
    clues.number = number.length ? arena_copy(number) : NULL;
    return clues;
}

/* A squash adds the number of the pull request to its title, and a revert may quote either. */
static bool has_title(const struct message *message, semver_text quoted)
{
    semver_text title = message->header.line;

    text_take_pull_request_suffix(&title);
    return text_equal(title, quoted) || text_equal(message->header.line, quoted);
}

enum fit {
    FITS_NOT,
    FITS_BY_TITLE,
    FITS,
};

static enum fit fit_of(const struct range *range, const struct commit *commit,
                       const struct revert_clues *clues)
{
    const struct summary *summary = commit->summary;

    if (clues->number && summary->number)
        return strcmp(clues->number, summary->number) ? FITS_NOT : FITS;
    if (clues->quote.is_reapplied)
        return summary->reverted == clues->description ? FITS : FITS_NOT;
    if (summary->description != clues->description && !summary->is_pull_request)
        return FITS_NOT;

    struct message message = message_parse(graph_message(range->graph, commit));
    if (text_equal(message.subject, clues->quote.subject))
        return FITS;
    return has_title(&message, clues->quote.subject) ? FITS_BY_TITLE : FITS_NOT;
}

/* Returns the latest ancestor of the revert that best matches the clues, or NULL. */
static struct change *find_by_clues(const struct range *range, struct change *revert,
                                    const struct revert_clues *clues)
{
    struct change *titled = NULL;

    for (struct change *change = revert + 1; change < range->changes->items + range->changes->count;
         change++) {
        enum fit fit = change->cancelled ? FITS_NOT : fit_of(range, change->commit, clues);

        if (!fit || !walk_reaches(range->graph, revert->commit, change->commit))
            continue;
        if (fit == FITS)
            return change;
        titled = titled ? titled : change;
    }
    return titled;
}

/* After a rebase, the commit that a revert names is gone, or no longer in its history. */
static bool is_stale(const struct range *range, struct commit *revert, semver_text id)
{
    struct oid oid;
    struct commit *named = repo_resolve(&oid, range->graph->repo, arena_copy(id))
                               ? graph_peel(range->graph, &oid).commit
                               : NULL;

    return !named || !walk_reaches(range->graph, revert, named);
}

/* Finds the commits that a revert undoes: by ID, or else by quoted subject or pull request. */
static struct revert_targets targets_of(const struct range *range, struct change *change)
{
    struct message message = message_in_arena(range->graph, change->commit);
    struct revert_clues clues = clues_of(&message);
    struct revert_targets targets = {0};
    struct revert revert = {0};
    semver_text id = {0};

    while (body_take_revert(&revert, &message.body)) {
        id = revert.commit;
        ARENA_PUSH(&targets, ((struct revert_target){change_named(range, id), revert.mainline}));
    }
    if (!clues.quote.subject.length || targets.count > 1 ||
        (targets.count && targets.items[0].change))
        return targets;

    struct change *found = find_by_clues(range, change, &clues);
    if (found && !targets.count)
        ARENA_PUSH(&targets, ((struct revert_target){found, {0}}));
    else if (found && is_stale(range, change->commit, id))
        targets.items[0].change = found;
    return targets;
}

/* Reverting a revert restores its targets, even if another branch reverted them too. */
static void restore_targets_of(const struct range *range, struct change *target)
{
    struct revert_targets targets = targets_of(range, target);

    for (size_t i = 0; i < targets.count; i++)
        if (targets.items[i].change)
            targets.items[i].change->restored = true;
}

/* Cancels all that a reverted merge brought in. Returns false if some of that was released. */
static bool cancel_merged_commits(const struct range *range, struct commit *merge,
                                  semver_text mainline_id)
{
    struct commit *mainline = merge->parents[0];
    struct commits brought;
    bool all_unreleased = true;

    for (size_t i = 1; i < merge->parent_count; i++)
        if (oid_starts_with(&merge->parents[i]->oid, mainline_id))
            mainline = merge->parents[i];
    walk_range(&brought, range->graph, ONE_COMMIT(&merge), ONE_COMMIT(&mainline));
    for (size_t i = 0; i < brought.count; i++) {
        struct change *change = change_of(range->changes, brought.items[i]);

        if (!change || change->released)
            all_unreleased = false;
        else if (!change->restored)
            change->cancelled = true;
    }
    LIST_FREE(&brought);
    return all_unreleased;
}

/* Cancels copies of the target, and a merge that repeats it, if the revert descends from them. */
static void cancel_repeats(const struct range *range, struct commit *revert,
                           const struct change *target)
{
    struct change *merge = change_of(range->changes, target->merge);
    const struct summary *summary = target->commit->summary;

    if (merge && merge->commit->summary->description == summary->description &&
        walk_reaches(range->graph, revert, merge->commit))
        merge->cancelled = true;
    for (struct change *copy = range->changes->items;
         copy < range->changes->items + range->changes->count; copy++)
        if (copy->commit->summary->identity == summary->identity &&
            walk_reaches(range->graph, revert, copy->commit) &&
            !walk_reaches(range->graph, copy->commit, target->commit) &&
            !walk_reaches(range->graph, target->commit, copy->commit))
            copy->cancelled = true;
}

/* Cancels one target of a revert. Returns false if it was released. */
static bool cancel(const struct range *range, struct commit *revert, struct revert_target reverted)
{
    struct change *target = reverted.change;

    if (!target || target->released)
        return false;
    if (target->restored)
        return true;
    target->cancelled = true;
    cancel_repeats(range, revert, target);
    if (target->commit->summary->reverts)
        restore_targets_of(range, target);
    return target->commit->parent_count < 2 ||
           cancel_merged_commits(range, target->commit, reverted.mainline);
}

static void apply(const struct range *range, struct change *change)
{
    const struct summary *summary = change->commit->summary;
    struct revert_targets targets = targets_of(range, change);
    bool undoes_a_release = false;

    for (size_t i = 0; i < targets.count; i++)
        undoes_a_release = !cancel(range, change->commit, targets.items[i]) || undoes_a_release;
    change->cancelled = targets.count && !undoes_a_release && summary->only_reverts;
    if (targets.count && !summary->is_overridden)
        change->level = higher_level(change->level, SEMVER_LEVEL_PATCH);
}

/* Goes newest first, so that a revert that was itself reverted never takes effect. */
void reverts_cancel(struct changes *changes, struct graph *graph)
{
    const struct range range = {changes, graph};

    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].commit->summary->reverts && change_counts(&changes->items[i]))
            apply(&range, &changes->items[i]);
}
