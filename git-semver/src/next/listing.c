#include "next/listing.h"

#include <stdlib.h>

/* What a merged pull request is made of. */
struct request {
    const struct change *merge;
    const struct change *twin; /* the commit that the title repeats, or NULL */
    const struct change *line; /* the merge or its twin, whichever is listed, or NULL */
    size_t repeats;            /* how many commits have the description of the title */
    bool has_free_form;
    bool has_requests; /* it brings in other pull requests, as from a develop branch */
    bool has_left_out; /* some commit was skipped, or released already */
    bool has_others;   /* some commit was neither */
};

/* One for each change. */
struct entry {
    struct request *within; /* the innermost pull request that brought the change in, or NULL */
    struct request own;     /* its merge is NULL unless the change merges a pull request */
};

static const struct summary *summary(const struct change *change)
{
    return change->commit->summary;
}

static bool is_request(const struct change *change)
{
    return summary(change)->is_pull_request || summary(change)->number;
}

/* The title is in a hosting service's message, or is a subject such as "Add a search box (#6)". */
static bool has_title(const struct change *merge)
{
    return summary(merge)->is_pull_request || !summary(merge)->request;
}

static bool repeats_title(const struct request *request, const struct change *change)
{
    return summary(change)->description == summary(request->merge)->description;
}

static bool is_request_within(const struct request *request, const struct change *change)
{
    return is_request(change) &&
           (change->commit->parent_count > 1 || !repeats_title(request, change));
}

/* Commits come newest first, and GitHub makes a title that it cuts short of the oldest. */
static void add_to_request(struct request *request, const struct change *change)
{
    if (is_request_within(request, change)) {
        request->has_requests = request->has_others = true;
    } else if (summary(change)->is_skipped || change->released) {
        request->has_left_out = true;
    } else if (change->commit->parent_count < 2) {
        request->has_others = true;
        if (!change_counts(change))
            return;
        request->has_free_form = request->has_free_form || summary(change)->is_free_form;
        request->repeats += repeats_title(request, change);
        if (repeats_title(request, change) ||
            (summary(request->merge)->is_cut && !summary(change)->is_fixup))
            request->twin = change;
    }
}

/* Where the two say the same, the commit has the change's own author and body. */
static bool twin_replaces_title(const struct request *request)
{
    const struct summary *title = summary(request->merge);
    const struct summary *twin = summary(request->twin);

    return twin->level >= title->level &&
           (!twin->is_free_form || (!title->is_known && request->repeats < 2));
}

/* A title without a type adds nothing to commits that all have one, unless it replaces them. */
static struct listing listing_of_title(struct request *request, enum title_covers covers)
{
    const struct change *merge = request->merge;
    const struct summary *title = summary(merge);

    if (merge->level < SEMVER_LEVEL_MAJOR &&
        (title->is_skipped || (request->has_left_out && !request->has_others)))
        return (struct listing){0};
    if (request->twin && (!change_counts(merge) || twin_replaces_title(request)))
        return (struct listing){.line = request->line = request->twin};
    if (!change_counts(merge))
        return (struct listing){0};
    if (has_title(merge) &&
        (title->has_type || merge->level || request->has_free_form || covers == TITLE_COVERS_ALL))
        request->line = merge;
    return (struct listing){merge, request->line != NULL};
}

static bool is_covered(const struct request *request, const struct change *change,
                       enum title_covers covers)
{
    if (is_request_within(request, change))
        return false;
    if (covers == TITLE_COVERS_ALL)
        return !summary(request->line)->is_known || change->level <= request->line->level;
    return summary(change)->is_free_form && !summary(request->merge)->is_known &&
           (repeats_title(request, change) ||
            (covers == TITLE_COVERS_FREE_FORM && !request->has_requests));
}

/* A breaking change is always listed. */
static const struct change *line_of_commit(const struct request *request,
                                           const struct change *change, enum title_covers covers)
{
    const struct change *title = request ? request->line : NULL;

    if (!change_counts(change))
        return change->repeated && !change->released ? title : NULL;
    if (change == title || change->level == SEMVER_LEVEL_MAJOR)
        return change;
    if (summary(change)->is_skipped || (request && summary(request->merge)->is_skipped))
        return NULL;
    if (summary(change)->is_fixup || (change->covered && covers != TITLE_COVERS_REPEATS) ||
        (title && is_covered(request, change, covers)))
        return title;
    return change;
}

void listings_decide(struct listing *listings, const struct changes *changes,
                     enum title_covers covers)
{
    struct entry *entries = xcalloc(changes->count, sizeof *entries);

    changes_index(changes);
    for (size_t i = 0; i < changes->count; i++) {
        const struct change *change = &changes->items[i];
        const struct change *merge = change_of(changes, change->merge);
        struct entry *entry = &entries[i];

        if (change->commit->parent_count > 1 && is_request(change))
            entry->own.merge = change;
        if (merge) {
            struct entry *outer = &entries[merge - changes->items];

            entry->within = outer->own.merge ? &outer->own : outer->within;
        }
        if (entry->within)
            add_to_request(entry->within, change);
    }
    for (size_t i = 0; i < changes->count; i++) {
        struct entry *entry = &entries[i];

        if (entry->own.merge)
            listings[i] = listing_of_title(&entry->own, covers);
        else
            listings[i] =
                (struct listing){.line = line_of_commit(entry->within, &changes->items[i], covers)};
    }
    free(entries);
}
