/* The gate's command, which puts gate_choose()'s result into a reply. */
#include "internal/commands.h"

#include <inttypes.h>

#include "gate/choose.h"
#include "internal/protocol.h"

static const char *format_core(const semver_version *version)
{
    return arena_printf("%" PRIu64 ".%" PRIu64 ".%" PRIu64, version->major, version->minor,
                        version->patch);
}

/* Find modules know no pre-releases and no alternatives, so the bounds may admit too much. */
static const char *format_bounds(const semver_range *range)
{
    semver_buffer lowest;
    semver_buffer highest;
    semver_bound bound = semver_range_max(&highest, range);

    if (!semver_range_min(&lowest, range) || bound == SEMVER_BOUND_NONE)
        return ";;";

    const semver_version *from = &lowest.version;
    const semver_version *to = &highest.version;
    bool excludes = bound == SEMVER_BOUND_EXCLUSIVE && text_is(to->prerelease, "0");
    bool is_series =
        from->major == to->major && from->minor + (excludes && !to->patch) == to->minor;
    return arena_printf("%s;%s%s;%s", format_core(from), excludes ? "<" : "", format_core(to),
                        is_series ? arena_printf("%" PRIu64 ".%" PRIu64, from->major, from->minor)
                                  : "");
}

void cmd_choose(const char *input)
{
    struct package *package = state_only_package(state_read(input));

    /* Expected ranges are sent only for a search in which they must hold too. */
    for (size_t i = 0; i < package->expected.count; i++)
        ARENA_PUSH(&package->requests, package->expected.items[i]);

    struct choice choice = gate_choose(package);
    const struct copy *accepted = choice.accepted;
    const struct copy *kept = accepted ? accepted : choice.unbound;

    reply("LOCATION", kept ? kept->location : NULL);
    reply("TEXT", accepted ? accepted->text : NULL);
    reply("VERSION", accepted && accepted->version ? accepted->version->text : NULL);
    reply_bool("ACCEPTED", accepted != NULL);
    reply("REJECTION", choice.rejection);
    reply_bool("UNBOUND", choice.unbound != NULL);
    reply_bool("SEARCH_ON", choice.searches_on);
    reply("BOUNDS", format_bounds(choice.range));
}
