/* Resolving a package: choosing the commit at which it is fetched. */
#include <string.h>

#include "fetch/messages.h"
#include "gate/messages.h"
#include "internal/protocol.h"

/*
 * Ranges that no call has asked for yet in this configure, but that are likely to come. Applying
 * them early saves a second configure. They are not binding: one that cannot be met is ignored.
 */
struct expected_ranges {
    struct requests upcoming; /* of later calls and new dependencies; they can move a locked pin */
    struct requests recorded; /* in the lock, by dependencies that keep their commit */
};

/* Exactly one of `pin.commit`, `needs_tags` and `error` is set. */
struct resolution {
    struct pin pin;
    const char *needs_tags; /* why the lock is not enough, so that the tags must be listed */
    const char *error;      /* why no tag is acceptable */
    bool is_new;            /* the commit is not the one that was locked or added */
    const char *status;     /* if it was chosen from the tags: a line that says what has changed */
    const char *warning;    /* set if the locked tag has moved */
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
