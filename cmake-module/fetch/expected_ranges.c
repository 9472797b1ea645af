#include "fetch/expected_ranges.h"

#include "fetch/lock_file.h"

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

struct expected_ranges expected_ranges_find(const struct package *package,
                                            const struct project *project, const struct lock *lock)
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
