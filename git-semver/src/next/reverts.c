#include "next/reverts.h"

#include <ctype.h>
#include <string.h>

#include "history/walk.h"

struct range {
    struct changes *changes;
    struct graph *graph;
};

/* Something that a commit reverts. */
struct undone {
    struct change *change; /* NULL if it is not in the range */
    semver_text mainline;
};

struct undones {
    struct undone *items;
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

/* What a revert says of its target, where it gives no good id. */
struct sought {
    struct quotation quotation;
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

static struct sought sought_by(const struct message *revert)
{
    struct sought sought = {.quotation = header_quotation(&revert->header)};
    semver_text number = take_bitbucket_request(&sought.quotation.subject);
    struct header header = message_parse(sought.quotation.subject).header;

    if (!number.length)
        number = body_reverted_request(revert->body);
    sought.description = description_digest(&header);
    sought.number = number.length ? arena_copy(number) : NULL;
    return sought;
}

/* A squash adds the number of the pull request to its title, and a revert may quote either. */
static bool has_title(const struct message *message, semver_text quoted)
{
    semver_text title = message->header.line;

    take_last_reference(&title);
    return text_equal(title, quoted) || text_equal(message->header.line, quoted);
}

enum fit {
    FITS_NOT,
    FITS_BY_TITLE,
    FITS,
};

static enum fit fit_of(const struct range *range, const struct commit *commit,
                       const struct sought *sought)
{
    const struct summary *summary = commit->summary;

    if (sought->number && summary->number)
        return strcmp(sought->number, summary->number) ? FITS_NOT : FITS;
    if (sought->quotation.is_reapplied)
        return summary->reverted == sought->description ? FITS : FITS_NOT;
    if (summary->description != sought->description && !summary->is_wrapped)
        return FITS_NOT;

    struct message message = message_parse(graph_message(range->graph, commit));
    if (text_equal(message.subject, sought->quotation.subject))
        return FITS;
    return has_title(&message, sought->quotation.subject) ? FITS_BY_TITLE : FITS_NOT;
}

/* The latest change before the revert that fits best. */
static struct change *change_sought(const struct range *range, struct change *revert,
                                    const struct sought *sought)
{
    struct change *titled = NULL;

    for (struct change *change = revert + 1; change < range->changes->items + range->changes->count;
         change++) {
        enum fit fit = change->cancelled ? FITS_NOT : fit_of(range, change->commit, sought);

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

/* The caller frees `items`. */
static struct undones undone_by(const struct range *range, struct change *change)
{
    struct message message = kept_message(range->graph, change->commit);
    struct sought sought = sought_by(&message);
    struct undones undones = {0};
    struct revert revert = {0};
    semver_text id = {0};

    while (body_take_revert(&revert, &message.body)) {
        id = revert.commit;
        ARENA_PUSH(&undones, ((struct undone){change_named(range, id), revert.mainline}));
    }
    if (!sought.quotation.subject.length || undones.count > 1 ||
        (undones.count && undones.items[0].change))
        return undones;

    struct change *found = change_sought(range, change, &sought);
    if (found && !undones.count)
        ARENA_PUSH(&undones, ((struct undone){found, {0}}));
    else if (found && is_stale(range, change->commit, id))
        undones.items[0].change = found;
    return undones;
}

/* What the target had reverted is back, even if some other branch reverted it too. */
static void restore_targets_of(const struct range *range, struct change *target)
{
    struct undones undones = undone_by(range, target);

    for (size_t i = 0; i < undones.count; i++)
        if (undones.items[i].change)
            undones.items[i].change->restored = true;
}

/* To revert a merge is to revert all that it brought in. False if some of that was released. */
static bool cancel_brought(const struct range *range, struct commit *merge, semver_text mainline_id)
{
    struct commit *mainline = merge->parents[0];
    struct commits brought;
    bool all_unreleased = true;

    for (size_t i = 1; i < merge->parent_count; i++)
        if (oid_starts_with(&merge->parents[i]->oid, mainline_id))
            mainline = merge->parents[i];
    walk_range(&brought, range->graph, JUST(&merge), JUST(&mainline));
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

/*
 * A copy of the target, and a merge that repeats it, go with it only if the revert came after them.
 */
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

/* False if it undoes something that was released. */
static bool cancel(const struct range *range, struct commit *revert, struct undone undone)
{
    struct change *target = undone.change;

    if (!target || target->released)
        return false;
    if (target->restored)
        return true;
    target->cancelled = true;
    cancel_repeats(range, revert, target);
    if (target->commit->summary->reverts)
        restore_targets_of(range, target);
    return target->commit->parent_count < 2 ||
           cancel_brought(range, target->commit, undone.mainline);
}

static void apply(const struct range *range, struct change *change)
{
    const struct summary *summary = change->commit->summary;
    struct undones undones = undone_by(range, change);
    bool undoes_a_release = false;

    for (size_t i = 0; i < undones.count; i++)
        undoes_a_release = !cancel(range, change->commit, undones.items[i]) || undoes_a_release;
    change->cancelled = undones.count && !undoes_a_release && summary->only_reverts;
    if (undones.count && !summary->is_corrected)
        change->level = higher_level(change->level, SEMVER_LEVEL_PATCH);
}

/* Newest first, so that a revert that was itself reverted is out before it takes effect. */
void reverts_cancel(struct changes *changes, struct graph *graph)
{
    const struct range range = {changes, graph};

    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].commit->summary->reverts && change_counts(&changes->items[i]))
            apply(&range, &changes->items[i]);
}
