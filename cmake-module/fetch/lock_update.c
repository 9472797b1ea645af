#include "fetch/lock_update.h"

#include <stdlib.h>
#include <string.h>

static bool lies_in(const char *file, const char *directory)
{
    semver_text rest = text_of(file);

    return directory && text_take(&rest, directory) && text_take(&rest, "/");
}

/* A name for the requester that is the same on every machine. */
static const char *requester_of(const struct request *request, const struct project *project)
{
    const char *file = request->files.count ? request->files.items[0] : "";
    bool is_built_in_place = !strcmp(project->build, project->top);

    for (size_t i = project->dependencies.count; i--;)
        if (lies_in(file, project->dependencies.items[i].sources))
            return project->dependencies.items[i].name;
    if (lies_in(file, project->top) &&
        (is_built_in_place || lies_in(project->top, project->build) ||
         !lies_in(file, project->build)))
        return file + strlen(project->top) + 1;
    return "another project";
}

static bool has_requester(const struct requests *ranges, const char *by)
{
    for (size_t i = 0; i < ranges->count; i++)
        if (!strcmp(ranges->items[i].by, by))
            return true;
    return false;
}

/*
 * What is asked may depend on options, and turning one off must not change the lock. So ranges that
 * nobody asked for this time stay, until the package or their requester is resolved again.
 */
static bool merge_ranges(struct entry *entry, const struct package *package,
                         const struct project *project)
{
    struct requests asked = {0};
    bool has_new = false;

    for (size_t i = 0; i < package->requests.count; i++) {
        struct request request = package->requests.items[i];

        request.by = requester_of(&request, project);
        has_new = has_new || !ranges_include(&entry->ranges, &request);
        if (!ranges_include(&asked, &request))
            PUSH(&asked, request);
    }

    struct requests *kept = arena_alloc(1, sizeof *kept);
    *kept = entry->ranges;
    size_t askers = asked.count;
    for (size_t i = 0; i < kept->count && !package->fetching.is_resolved; i++) {
        const struct request *old = &kept->items[i];
        const struct dependency *requester = project_dependency(project, old->by);
        bool is_replaced =
            has_new && has_requester(&(struct requests){asked.items, askers, 0}, old->by);

        if (!ranges_include(&asked, old) && !is_replaced && !(requester && requester->renewed))
            PUSH(&asked, *old);
    }
    entry->ranges = asked;
    return has_new || asked.count != kept->count;
}

static const char *record_pin(struct lock *lock, const struct package *package,
                              const struct project *project)
{
    const struct fetching *fetching = &package->fetching;

    if (!lock_find(lock, package->name))
        PUSH(lock, ((struct entry){.name = package->name}));

    struct entry *entry = lock_find(lock, package->name);
    bool is_same = entry->pin.commit && !strcmp(entry->pin.commit, fetching->pin.commit) &&
                   !strcmp(entry->pin.version, fetching->pin.version) &&
                   origin_equal(&entry->origin, &fetching->origin);
    bool has_other_ranges = merge_ranges(entry, package, project);

    free(entry->origin.formats.items);
    entry->origin = fetching->origin;
    entry->pin = fetching->pin;
    if (!is_same)
        return arena_printf("  %s: %s\n", package->name, fetching->pin.version);
    return has_other_ranges ? arena_printf("  %s: other ranges\n", package->name) : "";
}

const char *record_pins(struct lock *lock, const struct ledger *ledger)
{
    struct buffer changes = {0};

    for (size_t i = 0; i < ledger->count; i++)
        if (ledger->items[i].fetching.pin.commit &&
            !requests_are_overridden(&ledger->items[i].requests))
            buffer_add_string(&changes, record_pin(lock, &ledger->items[i], &ledger->project));
    return arena_take_buffer(&changes);
}

const char *record_prune(struct lock *lock, const struct ledger *ledger)
{
    struct buffer changes = {0};
    size_t kept = 0;

    for (size_t i = 0; i < lock->count; i++) {
        bool is_asked = false;

        for (size_t j = 0; j < ledger->count; j++)
            is_asked = is_asked ||
                       text_is_ignoring_case(text_of(lock->items[i].name), ledger->items[j].name);
        if (is_asked) {
            lock->items[kept++] = lock->items[i];
            continue;
        }
        buffer_printf(&changes, "  %s: dropped, since nothing asks for it\n", lock->items[i].name);
        free(lock->items[i].origin.formats.items);
        free(lock->items[i].ranges.items);
    }
    lock->count = kept;
    return arena_take_buffer(&changes);
}
