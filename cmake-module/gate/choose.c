/* The gate's decision: which copy of a package is accepted, and what happens if none is. */
#include <inttypes.h>
#include <string.h>

#include "gate/messages.h"
#include "internal/protocol.h"

#define INSTALL "Install a version in range, and add its prefix to CMAKE_PREFIX_PATH or set @_ROOT."

/* Without candidates, only `range` is set. */
struct choice {
    const semver_range *range;   /* the versions that every request accepts */
    const struct copy *accepted; /* the candidate to load or keep, or NULL */
    const char *rejection;       /* why none is accepted; the package counts as not found */
    const struct copy *unbound;  /* one that may stay in the build although no range accepts it */
    bool searches_on;            /* none is accepted, and the next tier is to be listed */
};

enum source_kind {
    SOURCE_TIER,     /* if it has no copy in range, the next tier is searched */
    SOURCE_ONLY,     /* if it has none, the package is not found */
    SOURCE_DEMANDED, /* if it has none, the configure stops, even for an optional package */
};

/* Where a candidate comes from. A copy from an earlier row beats any from a later one. */
static const struct source {
    const char *name;
    enum source_kind kind;
    const char *hint; /* for a rejection; an @ stands for the package's name */
} sources[] = {
    {"pin", SOURCE_DEMANDED,
     "@_DIR pins this one. Point it at another, or unset it (in the cache: -U@_DIR)."},
    {"loaded", SOURCE_ONLY, INSTALL},
    {"root", SOURCE_TIER, INSTALL},
    {"given", SOURCE_TIER, INSTALL},
    {"sysroot", SOURCE_TIER, INSTALL},
    {"system", SOURCE_TIER, INSTALL},

    /* These supply one copy, which is checked after it was loaded. */
    {"config", SOURCE_ONLY, INSTALL},
    {"own-paths", SOURCE_DEMANDED,
     "find_package(@) has loaded it by paths of its own. Add the prefix of a version in range to "
     "CMAKE_PREFIX_PATH."},
    {"module", SOURCE_ONLY,
     INSTALL "\nA Find module keeps what it has found, so then configure with --fresh."},
    {"provider", SOURCE_ONLY,
     "A dependency provider supplied it. Ask that for a version in range."},
    {"fetch-content", SOURCE_ONLY, "FetchContent supplied it. Fetch a version in range."},
    {"source-dir", SOURCE_ONLY,
     "Your FETCHCONTENT_SOURCE_DIR variable supplied it. Check out a version in range there, or "
     "unset it."},
    {"cpm", SOURCE_ONLY, "CPM supplied it. Add a version in range."},
    {"pkg-config", SOURCE_ONLY,
     "Install a version in range, and put its directory of .pc files in PKG_CONFIG_PATH."},
};

static const struct source *source_of(const struct copy *candidate, const struct search *search)
{
    const char *name = candidate->source;

    /* The gate had nothing to steer this call to, so it has found a config file by itself. */
    if (!strcmp(name, "config") && search->is_plain && search->was_steered && !search->has_pin)
        name = "own-paths";
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        if (!strcmp(sources[i].name, name))
            return &sources[i];
    die("semver-cmake does not know the source '%s'", name);
}

static const char *hint_for(const struct source *source, const struct search *search)
{
    if (source->kind != SOURCE_TIER || !search->is_plain)
        return source->hint;
    return arena_printf("%s\nsemver_require cannot see the HINTS or PATHS of a find_package call. "
                        "Repeat them there.",
                        source->hint);
}

/* Reads only the leading numbers, as CMake does. A fourth number becomes the build metadata. */
static semver_version read_cmake_version(const char *text)
{
    semver_buffer *buffer = arena_alloc(1, sizeof *buffer);
    size_t length = strspn(text, "0123456789.");

    while (length && text[length - 1] == '.')
        length--;
    if (semver_normalize(buffer, NULL, text, length))
        return (semver_version){0};
    if (text_is(buffer->version.build, "0"))
        buffer->version.build.length = 0;
    return buffer->version;
}

static int compare_cmake_versions(const char *a, const char *b)
{
    semver_version first = read_cmake_version(a);
    semver_version second = read_cmake_version(b);

    return semver_compare_build(&first, &second);
}

/* find_package() takes a CPS package if it asks for something from compat_version to version. */
static bool cps_is_compatible(const struct copy *copy, const struct search *search)
{
    const char *oldest =
        *copy->compat_version && !search->find_is_exact ? copy->compat_version : copy->text;

    if (compare_cmake_versions(search->find_version, copy->text) > 0 ||
        compare_cmake_versions(search->find_version, oldest) < 0)
        return false;
    return !*search->find_max || compare_cmake_versions(copy->text, search->find_max) <
                                     (search->find_excludes_max ? 0 : 1);
}

/* Returns why the candidate cannot be loaded whatever the ranges are, or NULL. */
static const char *check_usable(const struct copy *copy, const struct search *search)
{
    if (copy->is_unsuitable)
        return "it calls itself unsuitable for this build";
    if (copy->is_incompatible ||
        (copy->compat_version && *search->find_version && !cps_is_compatible(copy, search)))
        return arena_printf("it does not match find_package()'s own request for %s",
                            search->find_text);
    return copy->is_second_copy ? "another copy is loaded already" : NULL;
}

/* Returns why the first request that rejects the copy does so, or NULL if all accept it. */
static const char *check_ranges(const struct copy *copy, const struct package *package)
{
    for (size_t i = 0; i < package->requests.count; i++) {
        const struct request *request = &package->requests.items[i];

        if (!copy->version) {
            if (request->allows_unknown)
                continue;
            return *copy->text ? arena_printf("its version is unreadable: %s", copy->version_error)
                               : "it reports no version";
        }

        const semver_range *range = request_parse_or_die(request, package->name);
        if (!semver_satisfies(&copy->version->version, range))
            return message_out_of_range(&copy->version->version, range);
    }
    return NULL;
}

/* The earlier source wins, then a known version, and then the higher one. */
static bool is_better(const struct copy *copy, const struct copy *best,
                      const struct package *package)
{
    const struct source *source = source_of(copy, &package->search);
    const struct source *best_source = source_of(best, &package->search);

    if (source != best_source)
        return source < best_source;
    if (!copy->version || !best->version)
        return copy->version != NULL;

    const semver_version *a = &copy->version->version;
    const semver_version *b = &best->version->version;
    int order = semver_compare_as(a, b, request_dialect(package->requests.items));
    return (order ? order : semver_compare_build(a, b)) > 0;
}

static void die_on_conflict(const struct package *package, const semver_range *range)
{
    if (semver_range_is_empty(range))
        die("%s", message_disjoint_ranges(package));
    for (size_t i = 0; i < package->copies.count; i++) {
        const struct copy *copy = &package->copies.items[i];
        const char *reason = copy->is_unbound ? NULL : check_ranges(copy, package);

        if (reason)
            die("%s", message_loaded_copy_excluded(package, (struct rejected){copy, reason, true}));
    }
}

/*
 * Chooses among the package's candidates. Dies if a range is malformed, if the ranges exclude each
 * other or a loaded copy, or if the rejection is one that must stop the configure.
 */
static struct choice gate_choose(const struct package *package)
{
    const struct copies *candidates = &package->candidates;
    const struct search *search = &package->search;
    struct choice choice = {.range = requests_intersect(&package->requests, package->name)};
    struct rejected *rejected = arena_alloc(candidates->count, sizeof *rejected);

    die_on_conflict(package, choice.range);
    for (size_t i = 0; i < candidates->count; i++) {
        const struct copy *copy = &candidates->items[i];
        const char *unusable = check_usable(copy, search);

        rejected[i] =
            (struct rejected){copy, unusable ? unusable : check_ranges(copy, package), !unusable};
        if (!rejected[i].reason && (!choice.accepted || is_better(copy, choice.accepted, package)))
            choice.accepted = copy;
    }
    if (choice.accepted || !candidates->count)
        return choice;

    /* A fetched copy without a version may stand in for a package that a search has not found. */
    const struct copy *last = &candidates->items[candidates->count - 1];
    if (search->is_irreversible && search->is_plain && !search->is_binding && !*last->text) {
        choice.unbound = last;
        return choice;
    }

    const struct source *source = source_of(last, search);
    choice.rejection = message_no_candidate(package, rejected, hint_for(source, search));
    if (source->kind == SOURCE_DEMANDED || search->is_irreversible)
        die("%s", choice.rejection);
    choice.searches_on = source->kind == SOURCE_TIER;
    return choice;
}

/* ---- The reply ------------------------------------------------------------------------------- */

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
