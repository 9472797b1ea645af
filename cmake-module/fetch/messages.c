#include "fetch/messages.h"

#include <string.h>

#include "gate/messages.h"

enum {
    NEAREST = 3 /* tags on each side of a range */
};

const char *wording_need(const struct package *package, const struct entry *entry,
                         const struct pin *old)
{
    struct buffer out = {0};

    if (!entry && !old->commit)
        return arena_printf("it has no entry for %s", package->name);
    if (!old->commit)
        return arena_printf("its %s is from another URL, PREFIX or TAG_FORMAT", package->name);
    if (package->fetching.update)
        return arena_printf("SEMVER_UPDATE covers %s", package->name);
    buffer_printf(&out, "its %s %s does not fit:\n", package->name, old->version);
    wording_add_requests(&out, package, "  ");
    buffer_truncate(&out, out.length - 1);
    return arena_take_buffer(&out);
}

/* Those around the range's lowest version. */
static void add_nearest(struct buffer *out, const semver_range *range,
                        const struct listing *listing)
{
    semver_buffer lowest;
    size_t split = 0;

    semver_range_min(&lowest, range);
    while (split < listing->count &&
           semver_compare(&listing->items[split].version, &lowest.version) >= 0)
        split++;

    size_t end = listing->count - split < NEAREST ? listing->count : split + NEAREST;
    buffer_add_string(out, "The nearest are");
    for (size_t i = end; i > 0 && i + NEAREST > split; i--)
        buffer_printf(out, "%s %s", i == end ? "" : ",", printable(listing->items[i - 1].tag));
    buffer_add_string(out, ".\n");
}

static bool prerelease_would_do(const struct package *package, const struct listing *listing)
{
    for (size_t i = 0; i < listing->count; i++) {
        bool fits = semver_is_prerelease(&listing->items[i].version);

        for (size_t j = 0; fits && j < package->requests.count; j++) {
            struct request lenient = package->requests.items[j];

            lenient.includes_prereleases = true;
            fits = request_admits(&lenient, arena_copy(listing->items[i].text));
        }
        if (fits)
            return true;
    }
    return false;
}

const char *wording_no_tag(const struct package *package, const semver_range *range,
                           const struct listing *listing)
{
    const struct strings *others = &listing->others;
    struct buffer out = {0};

    buffer_printf(&out, "no tag of %s at %s is in range:\n", package->name,
                  package->fetching.origin.url);
    wording_add_requests(&out, package, "  ");
    if (listing->count)
        add_nearest(&out, range, listing);
    else
        buffer_add_string(&out, "It has no version tags.\n");
    for (size_t i = 0; i < others->count; i++)
        buffer_printf(&out, "%s%s", i ? ", " : "Tags such as ",
                      printable(text_of(others->items[i])));
    if (others->count)
        buffer_add_string(&out, " were not read as versions. To read them, give PREFIX, or a "
                                "TAG_FORMAT like \"foo-%(major)_%(minor)[_%(patch)]\".\n");
    if (prerelease_would_do(package, listing))
        buffer_add_string(&out, "To accept pre-releases, add INCLUDE_PRERELEASE.\n");
    else if (listing->count)
        buffer_printf(&out, "Change the range, or replace it with -DSEMVER_OVERRIDE_%s=<range>.\n",
                      package->name);
    else if (!others->count)
        buffer_add_string(&out,
                          "Check the URL. To fetch a branch or a commit, use FetchContent.\n");
    return arena_take_buffer(&out);
}

const char *wording_news(const struct package *package, const struct pin *old,
                         const struct pin *taken, const struct request *wish)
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
    buffer_printf(&out, " (%s, commit %.12s)", printable(text_of(taken->tag)), taken->commit);
    if (wish)
        buffer_printf(&out, ", since %s asks for \"%s\"", wish->by,
                      printable(text_of(wish->range)));
    return arena_take_buffer(&out);
}

const char *wording_moved(const struct package *package, const struct pin *old,
                          const struct listed *now, const struct pin *taken)
{
    const char *moved =
        arena_printf("the tag %s of %s has moved from the locked commit %.12s to %.12s", old->tag,
                     package->name, old->commit, now->commit.data);

    if (!strcmp(taken->commit, old->commit))
        return arena_printf("%s\nThe locked commit stays. If you trust the new one, take it with "
                            "-DSEMVER_UPDATE=%s.",
                            moved, package->name);
    return arena_printf("%s\nThe lock now gets %s at %.12s. Check it before you commit the lock.",
                        moved, printable(text_of(taken->tag)), taken->commit);
}

const char *wording_late(const struct package *package, const struct pin *taken)
{
    struct buffer out = {0};

    buffer_printf(&out, "%s was added before all of its ranges were known:\n", package->name);
    wording_add_requests(&out, package, "  ");
    buffer_printf(&out, "semver.lock now has %s, which fits them all.", taken->version);
    return arena_take_buffer(&out);
}
