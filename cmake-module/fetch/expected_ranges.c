#include "fetch/expected_ranges.h"

#include "fetch/lock_file.h"

/* Another project's lock is only advice, so a damaged one is no error here. */
static void add_from_own_lock(struct requests *wishes, const struct dependency *dependency,
                              const char *name)
{
    struct lock *lock = arena_alloc(1, sizeof *lock);
    const struct entry *entry = lock_load(lock, dependency->renewed) ? NULL : lock_find(lock, name);

    for (size_t i = 0; entry && i < entry->ranges.count; i++) {
        struct request wish = entry->ranges.items[i];

        wish.by = dependency->name;
        PUSH(wishes, wish);
    }
}

/* Whether each entry is sure to be in this build, at the commit that the lock has. */
static const bool *find_staying(const struct project *project, const struct lock *lock)
{
    bool *stays = arena_alloc(lock->count, sizeof *stays);

    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < lock->count; i++) {
            const struct entry *entry = &lock->items[i];
            const struct dependency *known = project_dependency(project, entry->name);
            bool is_wanted = known;

            for (size_t j = 0; j < entry->ranges.count; j++) {
                const struct entry *requester = lock_find(lock, entry->ranges.items[j].by);

                is_wanted = is_wanted || (requester && stays[requester - lock->items]);
            }
            if (is_wanted && !stays[i] && !(known && known->renewed))
                has_grown = stays[i] = true;
        }
    }
    return stays;
}

const struct wishes *wishes_for(const struct package *package, const struct project *project,
                                const struct lock *lock)
{
    struct wishes *wishes = arena_alloc(1, sizeof *wishes);
    const struct entry *entry = lock_find(lock, package->name);

    /* A packager's range replaces those to come as well. */
    if (requests_are_overridden(&package->requests))
        return wishes;

    for (size_t i = 0; i < package->fetching.foreseen.count; i++) {
        struct request wish = package->fetching.foreseen.items[i];

        wish.by = "a later call";
        PUSH(&wishes->fresh, wish);
    }
    for (size_t i = 0; i < project->dependencies.count; i++)
        if (project->dependencies.items[i].renewed)
            add_from_own_lock(&wishes->fresh, &project->dependencies.items[i], package->name);

    const bool *stays = find_staying(project, lock);
    for (size_t i = 0; entry && i < entry->ranges.count; i++) {
        const struct entry *requester = lock_find(lock, entry->ranges.items[i].by);

        if (requester && stays[requester - lock->items])
            PUSH(&wishes->recorded, entry->ranges.items[i]);
    }
    return wishes;
}
