/* The commands behind semver_fetch(). */
#include "internal/commands.h"

#include "fetch/lock_file.h"
#include "fetch/lock_update.h"
#include "fetch/lookahead.h"
#include "fetch/messages.h"
#include "fetch/outdated.h"
#include "fetch/resolve.h"
#include "internal/protocol.h"

static struct lock *load_lock(const struct state *state)
{
    const char *error;
    struct lock *lock = lock_load(state->project.lock, &error);

    if (!lock)
        die("%s", error);
    return lock;
}

void cmd_lookahead(const char *input)
{
    struct strings calls = lookahead_find_calls(field_find(input, "file"));

    for (size_t i = 0; i < calls.count; i++)
        reply(arena_printf("CALL%zu", i + 1), calls.items[i]);
}

void cmd_stale(const char *input)
{
    const struct state *state = state_read(input);
    const struct lock *lock = load_lock(state);
    struct buffer names = {0};

    for (size_t i = 0; i < state->count; i++)
        if (fetch_resolve(&state->items[i], &state->project, lock).needs_tags)
            buffer_printf(&names, "%s%s", names.length ? ";" : "", state->items[i].name);
    reply("NAMES", arena_take_buffer(&names));
}

void cmd_resolve(const char *input)
{
    const struct state *state = state_read(input);
    const struct package *package = state_only_package(state);
    struct resolution result = fetch_resolve(package, &state->project, load_lock(state));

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

static void update_lock(const char *input, bool prunes)
{
    const struct state *state = state_read(input);
    const struct project *project = &state->project;
    struct lock *lock = load_lock(state);
    const char *changes = lock_record_pins(lock, state);
    const char *error;

    if (prunes)
        changes = arena_printf("%s%s", changes, lock_prune(lock, state));
    if (*changes && project->draft && !lock_save(lock, project->draft, project->lock, &error))
        die("%s", error);
    reply("CHANGES", changes);
}

void cmd_record(const char *input)
{
    update_lock(input, false);
}

void cmd_prune(const char *input)
{
    update_lock(input, true);
}

void cmd_outdated(const char *input)
{
    const struct state *state = state_read(input);

    reply("TEXT", outdated_table(state, load_lock(state)));
}
