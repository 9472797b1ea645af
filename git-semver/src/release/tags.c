#include "release/tags.h"

#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "history/walk.h"

int series_prefix_length(const struct series *series, const char *name)
{
    if (!series->prefix)
        return *name == 'v';

    size_t length = strlen(series->prefix);
    return strncmp(name, series->prefix, length) ? -1 : (int)length;
}

semver_status series_parse_name(semver_version *out, semver_error *error,
                                const struct series *series, const char *name)
{
    int length = series_prefix_length(series, name);

    if (length < 0)
        return SEMVER_ERROR_ARGUMENT;
    return semver_parse(out, error, name + length, strlen(name + length));
}

/* Names break the last ties, so that v1.0.0 wins over 1.0.0 wherever both are. */
static int highest_first(const void *a, const void *b)
{
    const struct tag *first = *(struct tag *const *)a;
    const struct tag *second = *(struct tag *const *)b;
    int order = semver_compare_build(&second->version, &first->version);

    return order ? order : strcmp(second->name, first->name);
}

struct tags *tags_collect(const struct refs *refs, const struct series *series)
{
    struct tags *tags = keep_alloc(1, sizeof *tags);

    for (size_t i = 0; i < refs->count; i++) {
        const struct ref *ref = &refs->items[i];
        semver_version version;

        if (series_parse_name(&version, NULL, series, ref->name) == SEMVER_OK) {
            struct tag *tag = keep_alloc(1, sizeof *tag);

            tag->ref = ref;
            tag->name = ref->name;
            tag->prefix_length = (size_t)series_prefix_length(series, ref->name);
            tag->version = version;
            PUSH(tags, tag);
        }
    }
    if (tags->count)
        qsort(tags->items, tags->count, sizeof(struct tag *), highest_first);
    return tags;
}

size_t tags_position(const struct tags *tags, const semver_version *version)
{
    size_t low = 0;
    size_t high = tags->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (semver_gt(&tags->items[middle]->version, version))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

struct tags tags_equal_to(const struct tags *tags, const semver_version *version)
{
    size_t first = tags_position(tags, version);
    size_t end = first;

    while (end < tags->count && semver_eq(&tags->items[end]->version, version))
        end++;
    return (struct tags){end > first ? tags->items + first : NULL, end - first, 0};
}

struct tags *tags_releases(const struct tags *tags)
{
    struct tags *releases = keep_alloc(1, sizeof *releases);

    for (size_t i = 0; i < tags->count; i++)
        if (!semver_is_prerelease(&tags->items[i]->version))
            PUSH(releases, tags->items[i]);
    return releases;
}

static struct target peel(struct graph *graph, const struct ref *ref)
{
    return graph_peel(graph, ref->peeled.size ? &ref->peeled : &ref->oid);
}

static bool is_sound(struct graph *graph, struct tag *tag)
{
    if (!tag->peeled && !tag->ref->broken) {
        struct target target = peel(graph, tag->ref);

        tag->type = target.type;
        tag->commit = target.commit;
    }
    tag->peeled = true;
    return tag->type != OBJECT_MISSING;
}

struct commit *tag_commit(struct graph *graph, struct tag *tag)
{
    if (is_sound(graph, tag))
        return tag->commit;

    const char *file = keep_printf("%s/refs/tags/%s", graph->repo->common_dir, tag->name);
    if (tag->ref->broken)
        die(keep_printf("remove the file %s, then fetch or create the tag again",
                        keep_shell_word(file)),
            "tag '%s' is a broken ref", tag->name);

    struct target target = peel(graph, tag->ref);
    die(FSCK_HINT, "tag '%s' leads to object %s, which is missing or corrupt", tag->name,
        oid_hex(&target.oid).digits);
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

        if ((!peeled->size || oid_equal(peeled, &commit->oid)) && is_sound(graph, tag) &&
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
 * Takes candidates up to one that is old enough to be an ancestor, and `at_least` that many. It
 * stops before a damaged one, which only matters if nothing above it is reached.
 */
static void fill_batch(struct batch *batch, struct graph *graph, struct tags *rest,
                       const struct commit *tip, bool ancestors_only, size_t at_least)
{
    batch->tags.count = batch->commits.count = batch->newer = 0;
    while (rest->count && (!batch->tags.count || is_sound(graph, *rest->items))) {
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
        bool *reached = xcalloc(batch.tags.count, sizeof *reached);
        walk_find_reached(reached, graph, JUST(&tip), &batch.commits,
                          batch.newer > rest.count + MARGIN ? WALK_WHOLE : WALK_NEAR);
        for (size_t i = batch.tags.count; i--;)
            if (reached[i])
                first = batch.tags.items[i];
        free(reached);
    }
    free(batch.tags.items);
    free(batch.commits.items);
    return first;
}
