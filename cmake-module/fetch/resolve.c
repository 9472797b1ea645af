#include "fetch/resolve.h"

#include <string.h>

#include "fetch/expected_ranges.h"
#include "fetch/messages.h"
#include "gate/messages.h"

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

struct resolution fetch_resolve(const struct package *package, const struct project *project,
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
    const struct expected_ranges expected = expected_ranges_find(package, project, lock);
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
