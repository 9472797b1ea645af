#include "tags/list.h"

#include <stdlib.h>
#include <string.h>

#include "history/walk.h"

/* Names break the last ties, so that v1.0.0 wins over 1.0.0 wherever both are. */
static int highest_first(const void *a, const void *b)
{
    const struct tag *first = *(struct tag *const *)a;
    const struct tag *second = *(struct tag *const *)b;
    int order = tag_compare(second, first);

    if (!order)
        order = semver_compare_build(&second->version, &first->version);
    return order ? order : strcmp(second->name, first->name);
}

void tags_sort(struct tags *tags)
{
    if (tags->count)
        qsort(tags->items, tags->count, sizeof(struct tag *), highest_first);
}

/*
 * Returns the index of the highest tag that the short `tag` could be an alias of. The others follow
 * it, for as long as they are not lower than `tag`.
 */
static size_t first_longer(const struct tags *tags, const struct tag *tag)
{
    struct tag highest = {
        .version = {.major = tag->version.major, .minor = UINT64_MAX, .patch = UINT64_MAX}};

    if (tag->spelling->pattern->numbers == 2)
        highest.version.minor = tag->version.minor;
    return tags_position(tags, &highest);
}

bool tags_have_full_version(struct graph *graph, const struct tags *tags, const struct tag *tag,
                            const struct commit *commit)
{
    if (!commit || !tag_is_short(tag))
        return false;
    for (size_t i = first_longer(tags, tag);
         i < tags->count && tag_compare(tags->items[i], tag) >= 0; i++)
        if (tag_abbreviates(tag, tags->items[i]) && tag_is_readable(graph, tags->items[i]) &&
            tags->items[i]->commit == commit)
            return true;
    return false;
}

/* Without a graph, the refs' own peeled IDs tell whether two tags are on one commit. */
static bool is_alias(struct graph *graph, const struct tags *tags, struct tag *tag)
{
    if (!tag_is_short(tag))
        return false;
    if (graph)
        return tag_is_readable(graph, tag) && tags_have_full_version(graph, tags, tag, tag->commit);
    for (size_t i = first_longer(tags, tag);
         i < tags->count && tag_compare(tags->items[i], tag) >= 0; i++)
        if (tag_abbreviates(tag, tags->items[i]) &&
            oid_equal(ref_target(tag->ref), ref_target(tags->items[i]->ref)))
            return true;
    return false;
}

/* Allocates once: a list that grows by doubling touches twice the memory. */
static struct tags *tags_with_room(size_t count)
{
    struct tags *tags = arena_alloc(1, sizeof *tags);

    tags->items = arena_grow_array(NULL, &tags->capacity, count, sizeof(struct tag *));
    return tags;
}

static struct tags *without_aliases(struct graph *graph, const struct tags *tags)
{
    struct tags *kept = tags_with_room(tags->count);

    for (size_t i = 0; i < tags->count; i++)
        if (!is_alias(graph, tags, tags->items[i]))
            ARENA_PUSH(kept, tags->items[i]);
    return kept;
}

struct tags *tags_collect(struct graph *graph, const struct refs *refs, const struct naming *naming)
{
    struct tags *tags = tags_with_room(refs->count);

    for (size_t i = 0; i < refs->count; i++) {
        struct tag read;

        if (naming_parse(&read, naming, refs->items[i].name)) {
            struct tag *tag = arena_alloc(1, sizeof *tag);

            *tag = read;
            tag->ref = &refs->items[i];
            ARENA_PUSH(tags, tag);
        }
    }
    tags_sort(tags);
    return naming->formats.count ? without_aliases(graph, tags) : tags;
}

size_t tags_position(const struct tags *tags, const struct tag *tag)
{
    size_t low = 0;
    size_t high = tags->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (tag_compare(tags->items[middle], tag) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

struct tags tags_equal_to(const struct tags *tags, const struct tag *tag)
{
    size_t first = tags_position(tags, tag);
    size_t end = first;

    while (end < tags->count && !tag_compare(tags->items[end], tag))
        end++;
    return (struct tags){end > first ? tags->items + first : NULL, end - first, 0};
}

struct tags tags_above(const struct tags *tags, const struct tag *tag)
{
    return (struct tags){tags->items, tag ? tags_position(tags, tag) : tags->count, 0};
}

struct tags tags_below(const struct tags *tags, const struct tag *tag)
{
    size_t first = tags_position(tags, tag) + tags_equal_to(tags, tag).count;

    return (struct tags){first < tags->count ? tags->items + first : NULL, tags->count - first, 0};
}

void tags_filter(struct tags *tags, const bool *wanted)
{
    size_t kept = 0;

    for (size_t i = 0; i < tags->count; i++)
        if (wanted[i])
            tags->items[kept++] = tags->items[i];
    tags->count = kept;
}

struct tags *tags_releases(const struct tags *tags)
{
    struct tags *releases = tags_with_room(tags->count);

    for (size_t i = 0; i < tags->count; i++)
        if (!semver_is_prerelease(&tags->items[i]->version))
            ARENA_PUSH(releases, tags->items[i]);
    return releases;
}

struct tag *tags_first_on_commit(struct graph *graph, const struct tags *tags, size_t from)
{
    for (; from < tags->count; from++)
        if (tag_commit(graph, tags->items[from]))
            return tags->items[from];
    return NULL;
}

struct tag *tags_first_at(struct graph *graph, const struct tags *tags, const struct commit *commit)
{
    for (size_t i = 0; i < tags->count; i++) {
        struct tag *tag = tags->items[i];
        const struct oid *peeled = &tag->ref->peeled;

        if ((!peeled->size || oid_equal(peeled, &commit->oid)) && tag_is_readable(graph, tag) &&
            tag->commit == commit)
            return tag;
    }
    return NULL;
}

/* The candidates that one walk decides. */
struct batch {
    struct tags tags;
    struct commits commits;
    size_t newer; /* than the tip, and so probably out of its reach */
};

/*
 * Takes `at_least` that many candidates, up to one that is old enough to be an ancestor of the tip.
 * It stops before a damaged tag, which matters only if no higher tag is reachable.
 */
static void fill_batch(struct batch *batch, struct graph *graph, struct tags *rest,
                       const struct commit *tip, bool ancestors_only, size_t at_least)
{
    batch->tags.count = batch->commits.count = batch->newer = 0;
    while (rest->count && (!batch->tags.count || tag_is_readable(graph, *rest->items))) {
        struct tag *tag = *rest->items++;
        struct commit *commit = tag_commit(graph, tag);

        rest->count--;
        if (!commit || (ancestors_only && commit == tip))
            continue;
        PUSH(&batch->tags, tag);
        PUSH(&batch->commits, commit);
        if (commit->date > tip->date)
            batch->newer++;
        else if (batch->tags.count >= at_least)
            break;
    }
}

struct tag *tags_first_reached(struct graph *graph, const struct tags *candidates,
                               struct commit *tip, bool ancestors_only)
{
    enum {
        MARGIN = 16
    };
    struct tags rest = *candidates;
    struct batch batch = {0};
    struct tag *first = NULL;

    for (size_t at_least = 1; rest.count && !first; at_least = 2 * batch.tags.count) {
        fill_batch(&batch, graph, &rest, tip, ancestors_only, at_least);

        /* If most tags are newer than the tip, most of the history is too: read the rest. */
        bool *reached = arena_alloc(batch.tags.count, sizeof *reached);
        walk_find_reached(reached, graph, ONE_COMMIT(&tip), &batch.commits,
                          batch.newer > rest.count + MARGIN ? WALK_WHOLE : WALK_NEAR);
        for (size_t i = batch.tags.count; i--;)
            if (reached[i])
                first = batch.tags.items[i];
    }
    LIST_FREE(&batch.tags);
    LIST_FREE(&batch.commits);
    return first;
}
