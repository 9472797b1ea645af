#include "fetch/messages.h"

#include <string.h>

#include "gate/messages.h"
#include "internal/protocol.h"

enum {
    NEAREST = 3 /* tags on each side of a range */
};

const char *message_needs_tags(const struct package *package, const struct lock_entry *entry,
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

const char *message_no_tag(const struct package *package, const semver_range *range,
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

const char *message_resolved(const struct package *package, const struct pin *old,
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

const char *message_moved_tag(const struct package *package, const struct pin *old,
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

const char *message_late_range(const struct package *package, const struct pin *taken)
{
    struct buffer out = {0};

    buffer_printf(&out, "%s was added before all of its ranges were known:\n", package->name);
    message_add_requests(&out, package, "  ");
    buffer_printf(&out, "semver.lock now has %s, which fits them all.", taken->version);
    return arena_take_buffer(&out);
}
