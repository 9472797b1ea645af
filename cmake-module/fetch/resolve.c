/* Resolving a package: choosing the commit at which it is fetched. */
#include <string.h>

#include "fetch/lock.h"
#include "fetch/tag_list.h"
#include "gate/messages.h"
#include "internal/protocol.h"

/* ---- Messages -------------------------------------------------------------------------------- */

enum {
    NEAREST = 3 /* tags on each side of a range */
};

/* Says why the lock is not enough, as a clause. `entry` is NULL if the lock lacks the package. */
static const char *message_needs_tags(const struct package *package, const struct lock_entry *entry,
                                      const struct pin *old)
{
    struct buffer out = {0};

    if (!entry && !old->commit)
        return arena_printf("it has no entry for %s", package->name);
    if (!old->commit)
        return arena_printf("its %s is from another URL, PREFIX or TAG_FORMAT", package->name);
    if (package->fetch.is_updated)
        return arena_printf("SEMVER_UPDATE covers %s", package->name);
    buffer_printf(&out, "its %s %s does not fit:\n", package->name, old->version);
    message_add_requests(&out, package, "  ");
    buffer_truncate(&out, out.length - 1);
    return arena_take_buffer(&out);
}

/* Names the tags around the range's lowest version. */
static void add_nearest(struct buffer *out, const semver_range *range, const struct tag_list *tags)
{
    semver_buffer lowest;
    size_t split = 0;

    semver_range_min(&lowest, range);
    while (split < tags->count && semver_compare(&tags->items[split].version, &lowest.version) >= 0)
        split++;

    size_t end = tags->count - split < NEAREST ? tags->count : split + NEAREST;
    buffer_add_string(out, "The nearest are");
    for (size_t i = end; i > 0 && i + NEAREST > split; i--)
        buffer_printf(out, "%s %s", i == end ? "" : ",", arena_printable(tags->items[i - 1].name));
    buffer_add_string(out, ".\n");
}

/* Returns whether INCLUDE_PRERELEASE in every call would bring a tag into range. */
static bool has_prerelease_in_range(const struct package *package, const struct tag_list *tags)
{
    const struct requests *requests = &package->requests;
    const semver_range **ranges = arena_alloc(requests->count, sizeof(semver_range *));

    for (size_t i = 0; i < requests->count; i++) {
        struct request lenient = requests->items[i];

        lenient.includes_prereleases = true;
        ranges[i] = request_parse_or_die(&lenient, package->name);
    }
    for (size_t i = 0; i < tags->count; i++) {
        bool fits = semver_is_prerelease(&tags->items[i].version);

        for (size_t j = 0; fits && j < requests->count; j++)
            fits = semver_satisfies(&tags->items[i].version, ranges[j]);
        if (fits)
            return true;
    }
    return false;
}

/* Says that no tag is in the range, and which are nearest to it. */
static const char *message_no_tag(const struct package *package, const semver_range *range,
                                  const struct tag_list *tags)
{
    const struct strings *others = &tags->others;
    struct buffer out = {0};

    buffer_printf(&out, "no tag of %s at %s is in range:\n", package->name,
                  package->fetch.origin.url);
    message_add_requests(&out, package, "  ");
    if (tags->count)
        add_nearest(&out, range, tags);
    else
        buffer_add_string(&out, "It has no version tags.\n");
    for (size_t i = 0; i < others->count; i++)
        buffer_printf(&out, "%s%s", i ? ", " : "Tags such as ",
                      arena_printable(text_of(others->items[i])));
    if (others->count)
        buffer_add_string(&out, " were not read as versions. To read them, give PREFIX, or a "
                                "TAG_FORMAT like \"foo-%(major)_%(minor)[_%(patch)]\".\n");
    if (has_prerelease_in_range(package, tags))
        buffer_add_string(&out, "To accept pre-releases, add INCLUDE_PRERELEASE.\n");
    else if (tags->count)
        buffer_printf(&out, "Change the range, or replace it with -DSEMVER_OVERRIDE_%s=<range>.\n",
                      package->name);
    else if (!others->count)
        buffer_add_string(&out,
                          "Check the URL. To fetch a branch or a commit, use FetchContent.\n");
    return arena_take_buffer(&out);
}

/* Says which tag was taken. `limit` is the expected range that ruled out a higher one, or NULL. */
static const char *message_resolved(const struct package *package, const struct pin *old,
                                    const struct pin *taken, const struct request *limit)
{
    struct buffer out = {0};

    if (!old->commit)
        buffer_printf(&out, "%s resolves to %s", package->name, taken->version);
    else if (!strcmp(old->version, taken->version))
        buffer_printf(&out, "%s %s %s", package->name,
                      strcmp(old->commit, taken->commit) ? "goes to another commit of" : "stays at",
                      taken->version);
    else
        buffer_printf(&out, "%s goes from %s to %s", package->name, old->version, taken->version);
    buffer_printf(&out, " (%s, commit %.12s)", arena_printable(text_of(taken->tag)), taken->commit);
    if (limit)
        buffer_printf(&out, ", since %s asks for \"%s\"", limit->by,
                      arena_printable(text_of(limit->range)));
    return arena_take_buffer(&out);
}

/* Says that the locked tag points at another commit now, and which commit is taken. */
static const char *message_moved_tag(const struct package *package, const struct pin *old,
                                     const struct remote_tag *now, const struct pin *taken)
{
    const char *moved =
        arena_printf("the tag %s of %s has moved from the locked commit %.12s to %.12s", old->tag,
                     package->name, old->commit, now->commit.data);

    if (!strcmp(taken->commit, old->commit))
        return arena_printf("%s\nThe locked commit stays. If you trust the new one, take it with "
                            "-DSEMVER_UPDATE=%s.",
                            moved, package->name);
    return arena_printf("%s\nThe lock now gets %s at %.12s. Check it before you commit the lock.",
                        moved, arena_printable(text_of(taken->tag)), taken->commit);
}

/* Says that a later range has excluded the version that this configure had added. */
static const char *message_late_range(const struct package *package, const struct pin *taken)
{
    struct buffer out = {0};

    buffer_printf(&out, "%s was added before all of its ranges were known:\n", package->name);
    message_add_requests(&out, package, "  ");
    buffer_printf(&out, "semver.lock now has %s, which fits them all.", taken->version);
    return arena_take_buffer(&out);
}

/* ---- Expected ranges ------------------------------------------------------------------------- */

/*
 * Ranges that no call has asked for yet in this configure, but that are likely to come. Applying
 * them early saves a second configure. They are not binding: one that cannot be met is ignored.
 */
struct expected_ranges {
    struct requests upcoming; /* of later calls and new dependencies; they can move a locked pin */
    struct requests recorded; /* in the lock, by dependencies that keep their commit */
};

/* Another project's lock is only advice, so a damaged one is no error here. */
static void add_from_dependency_lock(struct requests *expected, const struct dependency *dependency,
                                     const char *name)
{
    const char *ignored;
    const struct lock *lock = lock_load(dependency->new_lock, &ignored);
    const struct lock_entry *entry = lock ? lock_find(lock, name) : NULL;

    for (size_t i = 0; entry && i < entry->ranges.count; i++) {
        struct request request = entry->ranges.items[i];

        request.by = dependency->name;
        ARENA_PUSH(expected, request);
    }
}

/* Returns for each entry whether it is sure to be in this build, at its locked commit. */
static const bool *find_unchanged_entries(const struct project *project, const struct lock *lock)
{
    bool *stays = arena_alloc(lock->count, sizeof *stays);

    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < lock->count; i++) {
            const struct lock_entry *entry = &lock->items[i];
            const struct dependency *known = project_find_dependency(project, entry->name);
            bool is_wanted = known;

            for (size_t j = 0; j < entry->ranges.count; j++) {
                const struct lock_entry *requester = lock_find(lock, entry->ranges.items[j].by);

                is_wanted = is_wanted || (requester && stays[requester - lock->items]);
            }
            if (is_wanted && !stays[i] && !(known && known->new_lock))
                has_grown = stays[i] = true;
        }
    }
    return stays;
}

static struct expected_ranges find_expected_ranges(const struct package *package,
                                                   const struct project *project,
                                                   const struct lock *lock)
{
    struct expected_ranges expected = {0};
    const struct lock_entry *entry = lock_find(lock, package->name);

    /* SEMVER_OVERRIDE_<Pkg> replaces those to come as well. */
    if (requests_are_overridden(&package->requests))
        return expected;

    for (size_t i = 0; i < package->expected.count; i++) {
        struct request request = package->expected.items[i];

        request.by = "a later call";
        ARENA_PUSH(&expected.upcoming, request);
    }
    for (size_t i = 0; i < project->dependencies.count; i++)
        if (project->dependencies.items[i].new_lock)
            add_from_dependency_lock(&expected.upcoming, &project->dependencies.items[i],
                                     package->name);

    const bool *stays = find_unchanged_entries(project, lock);
    for (size_t i = 0; entry && i < entry->ranges.count; i++) {
        const struct lock_entry *requester = lock_find(lock, entry->ranges.items[i].by);

        if (requester && stays[requester - lock->items])
            ARENA_PUSH(&expected.recorded, entry->ranges.items[i]);
    }
    return expected;
}

/* ---- Resolving ------------------------------------------------------------------------------- */

/* Exactly one of `pin.commit`, `needs_tags` and `error` is set. */
struct resolution {
    struct pin pin;
    const char *needs_tags; /* why the lock is not enough, so that the tags must be listed */
    const char *error;      /* why no tag is acceptable */
    bool is_new;            /* the commit is not the one that was locked or added */
    const char *status;     /* if it was chosen from the tags: a line that says what has changed */
    const char *warning;    /* set if the locked tag has moved */
};

static bool pin_is_in_range(const struct pin *pin, const semver_range *range)
{
    semver_version version;

    return pin->commit && !semver_parse(&version, NULL, pin->version, strlen(pin->version)) &&
           semver_satisfies(&version, range);
}

/*
 * Narrows the range by each expected one that leaves a tag in it, or any version if `tags` is NULL.
 * Returns the last expected range that lowered the highest tag, or NULL.
 */
static const struct request *narrow(const semver_range **range, const struct requests *expected,
                                    const struct tag_list *tags)
{
    const struct request *decisive = NULL;

    for (size_t i = 0; i < expected->count; i++) {
        const semver_range *other = request_parse(&expected->items[i]);
        const semver_range *narrowed = other ? range_intersect(*range, other) : *range;
        const struct remote_tag *highest = tags ? tag_list_highest(tags, narrowed) : NULL;

        if (highest && highest != tag_list_highest(tags, *range))
            decisive = &expected->items[i];
        if (tags ? highest != NULL : !semver_range_is_empty(narrowed))
            *range = narrowed;
    }
    return decisive;
}

/* A tag that has moved is followed only if SEMVER_UPDATE names its package. */
static void check_moved_tag(struct resolution *result, const struct package *package,
                            const struct pin *old, const struct tag_list *tags)
{
    const struct remote_tag *now = old->commit ? tag_list_find(tags, old->tag) : NULL;

    if (!now || text_is(now->commit, old->commit))
        return;
    if (!strcmp(result->pin.tag, old->tag) && !package->fetch.is_named)
        result->pin = *old;
    result->warning = message_moved_tag(package, old, now, &result->pin);
}

/* Returns the pin that this configure has added, or else the lock's if it has the same origin. */
static struct pin current_pin(const struct package *package, const struct lock_entry *entry)
{
    if (!package->fetch.pin.commit && entry && origin_equal(&entry->origin, &package->fetch.origin))
        return entry->pin;
    return package->fetch.pin;
}

/* Keeps the package's pin if it still fits, and else takes its highest tag in range. */
static struct resolution resolve(const struct package *package, const struct project *project,
                                 const struct lock *lock)
{
    const struct fetch *fetch = &package->fetch;
    const semver_range *range = requests_intersect(&package->requests, package->name);
    const struct lock_entry *entry = lock_find(lock, package->name);
    const struct pin old = current_pin(package, entry);

    if (semver_range_is_empty(range))
        return (struct resolution){.error = message_disjoint_ranges(package)};
    if (fetch->pin.commit && pin_is_in_range(&old, range))
        return (struct resolution){.pin = old};

    const struct tag_list *tags = fetch->tag_file ? tag_list_load(fetch->tag_file) : NULL;
    const struct expected_ranges expected = find_expected_ranges(package, project, lock);
    const semver_range *wanted = range;
    const struct request *upcoming = narrow(&wanted, &expected.upcoming, tags);

    if (!fetch->is_updated && pin_is_in_range(&old, wanted))
        return (struct resolution){.pin = old};
    if (!tags)
        return (struct resolution){.needs_tags = message_needs_tags(package, entry, &old)};

    const struct request *recorded = narrow(&wanted, &expected.recorded, tags);
    const struct remote_tag *best = tag_list_highest(tags, wanted);
    if (!best)
        return (struct resolution){.error = message_no_tag(package, range, tags)};

    struct resolution result = {
        .pin = {arena_copy(best->commit), arena_copy(best->name), arena_copy(best->text)}};
    const struct pin *before = entry && !old.commit ? &entry->pin : &old;
    check_moved_tag(&result, package, &old, tags);
    result.is_new = !before->commit || strcmp(before->commit, result.pin.commit) != 0;
    result.status = message_resolved(package, before, &result.pin, recorded ? recorded : upcoming);
    return result;
}

void cmd_stale(const char *input)
{
    const struct state *state = state_read(input);
    const struct lock *lock = lock_load_or_die(state->project.lock);
    struct buffer names = {0};

    for (size_t i = 0; i < state->count; i++)
        if (resolve(&state->items[i], &state->project, lock).needs_tags)
            buffer_printf(&names, "%s%s", names.length ? ";" : "", state->items[i].name);
    reply("NAMES", arena_take_buffer(&names));
}

void cmd_resolve(const char *input)
{
    const struct state *state = state_read(input);
    const struct package *package = state_only_package(state);
    struct resolution result =
        resolve(package, &state->project, lock_load_or_die(state->project.lock));

    if (result.error)
        die("%s", result.error);
    reply("NEEDS_TAGS", result.needs_tags);
    reply("COMMIT", result.pin.commit);
    reply("TAG", result.pin.tag);
    reply("VERSION", result.pin.version);
    reply_bool("IS_NEW", result.is_new);
    reply("STATUS", result.status);
    reply("WARNING", result.warning);
    reply("LATE", result.status && package->fetch.pin.commit
                      ? message_late_range(package, &result.pin)
                      : NULL);
}
