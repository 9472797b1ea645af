#include "gate/messages.h"

#include <stdlib.h>
#include <string.h>

#include "gate/call_site.h"
#include "util/json.h"

/* The way out, by where the candidates came from. An @ stands for the package. */
static const char *const remedies[][2] = {
    {"search",
     "Install a version in range, and add its prefix to CMAKE_PREFIX_PATH or set @_ROOT."},
    {"bound", "Install a version in range, and add its prefix to CMAKE_PREFIX_PATH or set @_ROOT.\n"
              "The HINTS and PATHS of a plain find_package() count only if given to "
              "semver_require() too."},
    {"module",
     "Install a version in range, and add its prefix to CMAKE_PREFIX_PATH or set @_ROOT.\n"
     "A Find module keeps what it has found, so then configure with --fresh."},
    {"pin", "@_DIR pins this one. Point it at another, or unset it (in the cache: -U@_DIR)."},
    {"own-paths", "find_package(@) has loaded it by paths of its own. Add the prefix of a version "
                  "in range to CMAKE_PREFIX_PATH."},
    {"provider", "A dependency provider supplied it. Ask that for a version in range."},
    {"fetch", "FetchContent supplied it. Fetch a version in range."},
    {"source-dir", "Your FETCHCONTENT_SOURCE_DIR variable supplied it. Check out a version in "
                   "range there, or unset it."},
    {"cpm", "CPM supplied it. Add a version in range."},
    {"pkg-config",
     "Install a version in range, and put its directory of .pc files in PKG_CONFIG_PATH."},
};

static void add_remedy(struct buffer *out, const struct package *package)
{
    for (size_t i = 0; i < COUNT_OF(remedies); i++) {
        if (strcmp(remedies[i][0], package->remedy) != 0)
            continue;
        for (const char *at = remedies[i][1]; *at; at++)
            buffer_add(out, *at == '@' ? package->name : at,
                       *at == '@' ? strlen(package->name) : 1);
        buffer_add_char(out, '\n');
    }
}

void wording_add_requests(struct buffer *out, const struct package *package, const char *indent)
{
    for (size_t i = 0; i < package->requests.count; i++) {
        const struct request *request = &package->requests.items[i];

        buffer_printf(out, "%s\"%s\", asked at %s\n", indent, request->range,
                      call_site_of(package, request));
    }
}

static void add_refused(struct buffer *out, const struct copy *copy)
{
    if (copy->version || copy->objects) {
        buffer_printf(out, "  %s at %s\n", copy->text, copy->location);
        for (semver_text rest = text_of(copy->reason), line; text_take_line(&line, &rest);)
            buffer_printf(out, "    %.*s\n", TEXT_ARGS(line));
    } else if (*copy->text) {
        buffer_printf(out, "  \"%s\" at %s\n    its version is unreadable: %s\n", copy->text,
                      copy->location, copy->reason);
    } else {
        buffer_printf(out, "  an unknown version at %s\n    it reports no version\n",
                      copy->location);
    }
}

const char *wording_disjoint(const struct package *package)
{
    struct buffer out = {0};

    buffer_printf(&out, "no version of %s can satisfy all that is asked of it:\n", package->name);
    wording_add_requests(&out, package, "  ");
    buffer_printf(&out,
                  "Make the ranges overlap, or replace them all with -DSEMVER_OVERRIDE_%s=<range>.",
                  package->name);
    return arena_take_buffer(&out);
}

const char *wording_excluded(const struct package *package, const struct copy *copy)
{
    size_t loader = copy->loader ? strtoul(copy->loader, NULL, 10) : SIZE_MAX;
    struct buffer out = {0};

    buffer_printf(&out, "%s is loaded already, in a version that a later range excludes:\n",
                  package->name);
    wording_add_requests(&out, package, "  ");
    buffer_printf(&out, "Loaded by %s:\n",
                  loader < package->requests.count
                      ? call_site_of(package, &package->requests.items[loader])
                      : "an earlier, plain find_package() or fetch");
    add_refused(&out, copy);
    buffer_printf(&out,
                  "State every range with semver_require() before the first search, or replace "
                  "them all with -DSEMVER_OVERRIDE_%s=<range>.",
                  package->name);
    return arena_take_buffer(&out);
}

const char *wording_refusal(const struct package *package)
{
    struct buffer out = {0};
    bool has_unknown = false;
    bool has_prerelease = false;

    buffer_printf(&out, "no acceptable version of %s was found for:\n", package->name);
    wording_add_requests(&out, package, "  ");
    buffer_add_string(&out, "Found:\n");
    for (size_t i = 0; i < package->copies.count; i++) {
        const struct copy *copy = &package->copies.items[i];

        if (copy->role != ROLE_FOUND)
            continue;
        add_refused(&out, copy);
        has_unknown = has_unknown || (!copy->version && !copy->objects);
        has_prerelease = has_prerelease || strstr(copy->reason, "but is a pre-release");
    }
    add_remedy(&out, package);
    if (has_unknown)
        buffer_add_string(&out, "If the version is in another variable, name that with "
                                "VERSION_VAR. To do without it, add ALLOW_UNKNOWN_VERSION wherever "
                                "it is asked for.\n");
    else if (has_prerelease)
        buffer_add_string(&out, "To accept pre-releases, add INCLUDE_PRERELEASE.\n");
    buffer_printf(&out, "A packager can replace the range with -DSEMVER_OVERRIDE_%s=<range>.",
                  package->name);
    return arena_take_buffer(&out);
}

/* ---- The summary ----------------------------------------------------------------------------- */

/* A copy that was used before a range bound it is entered again as loaded. */
static bool is_repeated(const struct package *package, const struct copy *copy)
{
    for (const struct copy *other = package->copies.items; other < copy; other++)
        if (!strcmp(other->location, copy->location))
            return true;
    return false;
}

const char *wording_summary(const struct ledger *ledger)
{
    struct buffer out = {0};

    buffer_printf(&out, "SemVer: gated packages:%s\n", ledger->count ? "" : " none");
    for (size_t i = 0; i < ledger->count; i++) {
        const struct package *package = &ledger->items[i];

        if (!package->copies.count)
            buffer_printf(&out, "   %s: not loaded\n", package->name);
        for (size_t j = 0; j < package->copies.count; j++) {
            const struct copy *copy = &package->copies.items[j];

            if (!is_repeated(package, copy))
                buffer_printf(&out, "   %s: %s at %s%s\n", package->name,
                              copy->version ? copy->version->text : "an unknown version",
                              copy->location, copy->role == ROLE_USED ? " (not bound)" : "");
        }
        wording_add_requests(&out, package, "     ");
    }
    return arena_take_buffer(&out);
}

static void add_copy_as_json(struct buffer *out, const struct copy *copy)
{
    json_string(out, "version", copy && copy->version ? copy->version->text : NULL);
    json_string(out, "location", copy ? copy->location : NULL);
}

static void add_package_as_json(struct buffer *out, const struct package *package)
{
    json_open(out, NULL, '{');
    json_string(out, "name", package->name);
    json_literal(out, "found", package->copies.count ? "true" : "false");
    add_copy_as_json(out, package->copies.items);
    json_open(out, "ranges", '[');
    for (size_t i = 0; i < package->requests.count; i++) {
        json_open(out, NULL, '{');
        json_string(out, "range", package->requests.items[i].range);
        json_string(out, "requester", call_site_of(package, &package->requests.items[i]));
        json_close(out, '}');
    }
    json_close(out, ']');
    json_open(out, "copies", '[');
    for (size_t i = 0; i < package->copies.count; i++) {
        if (is_repeated(package, &package->copies.items[i]))
            continue;
        json_open(out, NULL, '{');
        add_copy_as_json(out, &package->copies.items[i]);
        json_close(out, '}');
    }
    json_close(out, ']');
    json_close(out, '}');
}

const char *wording_json(const struct ledger *ledger)
{
    struct buffer out = {0};

    json_open(&out, NULL, '{');
    json_open(&out, "packages", '[');
    for (size_t i = 0; i < ledger->count; i++)
        add_package_as_json(&out, &ledger->items[i]);
    json_close(&out, ']');
    json_close(&out, '}');
    return arena_take_buffer(&out);
}
