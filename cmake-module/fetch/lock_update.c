/* Entering in the lock what a configure has fetched. */
#include <string.h>

#include "fetch/lock.h"
#include "internal/protocol.h"

static bool lies_in(const char *file, const char *directory)
{
    semver_text rest = text_of(file);

    return directory && text_take(&rest, directory) && text_take(&rest, "/");
}

/* Returns a name for the requester that is the same on every machine. */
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
static bool merge_ranges(struct lock_entry *entry, const struct package *package,
                         const struct project *project)
{
    struct requests asked = {0};
    bool has_new = false;

    for (size_t i = 0; i < package->requests.count; i++) {
        struct request request = package->requests.items[i];

        request.by = requester_of(&request, project);
        has_new = has_new || !ranges_include(&entry->ranges, &request);
        if (!ranges_include(&asked, &request))
            ARENA_PUSH(&asked, request);
    }

    const struct requests before = entry->ranges;
    const struct requests current = asked;
    for (size_t i = 0; i < before.count && !package->fetch.is_resolved; i++) {
        const struct request *old = &before.items[i];
        const struct dependency *requester = project_find_dependency(project, old->by);
        bool is_replaced = has_new && has_requester(&current, old->by);

        if (!ranges_include(&asked, old) && !is_replaced && !(requester && requester->new_lock))
            ARENA_PUSH(&asked, *old);
    }
    entry->ranges = asked;
    return has_new || asked.count != before.count;
}

/* Enters the package's pin and ranges. Returns a line, after a newline, if that is a change. */
static const char *record_pin(struct lock *lock, const struct package *package,
                              const struct project *project)
{
    const struct fetch *fetch = &package->fetch;

    if (!lock_find(lock, package->name))
        ARENA_PUSH(lock, ((struct lock_entry){.name = package->name}));

    struct lock_entry *entry = lock_find(lock, package->name);
    bool is_same = entry->pin.commit && !strcmp(entry->pin.commit, fetch->pin.commit) &&
                   !strcmp(entry->pin.version, fetch->pin.version) &&
                   origin_equal(&entry->origin, &fetch->origin);
    bool has_other_ranges = merge_ranges(entry, package, project);

    entry->origin = fetch->origin;
    entry->pin = fetch->pin;
    if (!is_same)
        return arena_printf("\n  %s: %s", package->name, fetch->pin.version);
    return has_other_ranges ? arena_printf("\n  %s: other ranges", package->name) : "";
}

/* Drops the entries of packages that the state lacks, and appends a line for each. */
static void prune(struct buffer *changes, struct lock *lock, const struct state *state)
{
    size_t kept = 0;

    for (size_t i = 0; i < lock->count; i++) {
        bool is_asked = false;

        for (size_t j = 0; j < state->count; j++)
            is_asked = is_asked ||
                       text_is_ignoring_case(text_of(lock->items[i].name), state->items[j].name);
        if (is_asked)
            lock->items[kept++] = lock->items[i];
        else
            buffer_printf(changes, "\n  %s: dropped, since nothing asks for it",
                          lock->items[i].name);
    }
    lock->count = kept;
}

static void update_lock(const struct state *state, bool prunes)
{
    const struct project *project = &state->project;
    struct lock *lock = lock_load_or_die(project->lock);
    struct buffer changes = {0};

    for (size_t i = 0; i < state->count; i++)
        if (state->items[i].fetch.pin.commit && !requests_are_overridden(&state->items[i].requests))
            buffer_add_string(&changes, record_pin(lock, &state->items[i], project));
    if (prunes)
        prune(&changes, lock, state);
    if (changes.length && project->draft)
        lock_save(lock, project->draft, project->lock);
    reply("CHANGES", arena_take_buffer(&changes));
}

void cmd_record(const char *input)
{
    update_lock(state_read(input), false);
}

void cmd_prune(const char *input)
{
    update_lock(state_read(input), true);
}
