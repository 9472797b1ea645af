#include "fetch/resolve.h"

#include <string.h>

#include "fetch/expected_ranges.h"
#include "fetch/messages.h"

static bool admits(const semver_range *range, const struct pin *pin)
{
    semver_version version;

    return pin->commit && !semver_parse(&version, NULL, pin->version, strlen(pin->version)) &&
           semver_satisfies(&version, range);
}

static semver_range *intersection(const semver_range *a, const semver_range *b)
{
    semver_range *both = NULL;
    semver_error error;

    die_on_error(semver_range_intersection(&both, &error, a, b), &error);
    return both;
}

/*
 * Narrows the range by each wish that leaves a tag in it, or without a listing any version. Returns
 * the last wish that lowered the highest tag, or NULL.
 */
static const struct request *grant(semver_range **range, const struct requests *wishes,
                                   const struct listing *listing)
{
    const struct request *decisive = NULL;

    for (size_t i = 0; i < wishes->count; i++) {
        semver_range *wished = request_parse(NULL, &wishes->items[i]);
        semver_range *narrowed = intersection(*range, wished ? wished : *range);
        const struct listed *highest = listing ? listing_highest(listing, narrowed) : NULL;

        if (highest && highest != listing_highest(listing, *range))
            decisive = &wishes->items[i];
        if (listing ? highest != NULL : !semver_range_is_empty(narrowed)) {
            semver_range_free(*range);
            *range = narrowed;
        } else {
            semver_range_free(narrowed);
        }
        semver_range_free(wished);
    }
    return decisive;
}

/* A tag that has moved is followed only if the user names its package. */
static void heed_moved_tag(struct choice *choice, const struct package *package,
                           const struct pin *old, const struct listing *listing)
{
    const struct listed *now = old->commit ? listing_find(listing, old->tag) : NULL;

    if (!now || text_is(now->commit, old->commit))
        return;
    if (!strcmp(choice->pin.tag, old->tag) && package->fetching.update != UPDATE_NAMED)
        choice->pin = *old;
    choice->warning = wording_moved(package, old, now, &choice->pin);
}

/* The pin that this run has added, or else the lock's if that is from the same tags. */
static struct pin pin_so_far(const struct package *package, const struct entry *entry)
{
    if (!package->fetching.pin.commit && entry &&
        origin_equal(&entry->origin, &package->fetching.origin))
        return entry->pin;
    return package->fetching.pin;
}

struct choice choose(const struct package *package, const semver_range *range,
                     const struct project *project, const struct lock *lock)
{
    const struct fetching *fetching = &package->fetching;
    const struct entry *entry = lock_find(lock, package->name);
    const struct pin old = pin_so_far(package, entry);

    if (fetching->pin.commit && admits(range, &old))
        return (struct choice){.pin = old};

    const struct listing *listing = fetching->listing ? listing_load(fetching->listing) : NULL;
    const struct wishes *wishes = wishes_for(package, project, lock);
    semver_range *wanted = intersection(range, range);
    const struct request *fresh = grant(&wanted, &wishes->fresh, listing);
    bool still_fits = !fetching->update && admits(wanted, &old);
    const struct request *recorded = grant(&wanted, &wishes->recorded, listing);
    const struct listed *best = listing ? listing_highest(listing, wanted) : NULL;
    semver_range_free(wanted);

    if (still_fits)
        return (struct choice){.pin = old};
    if (!listing)
        return (struct choice){.need = wording_need(package, entry, &old)};
    if (!best)
        return (struct choice){.refusal = wording_no_tag(package, range, listing)};

    struct choice choice = {
        .pin = {arena_copy(best->commit), arena_copy(best->tag), arena_copy(best->text)}};
    const struct pin *before = entry && !old.commit ? &entry->pin : &old;
    heed_moved_tag(&choice, package, &old, listing);
    choice.is_new = !before->commit || strcmp(before->commit, choice.pin.commit) != 0;
    choice.news = wording_news(package, before, &choice.pin, recorded ? recorded : fresh);
    return choice;
}
