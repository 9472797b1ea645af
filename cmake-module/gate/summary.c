/* The output of semver_summary(). */
#include <string.h>

#include "gate/messages.h"
#include "internal/protocol.h"
#include "util/json.h"

/* A copy that was used before a range bound it is entered again as loaded. */
static bool is_repeated(const struct package *package, const struct copy *copy)
{
    for (const struct copy *other = package->copies.items; other < copy; other++)
        if (!strcmp(other->location, copy->location))
            return true;
    return false;
}

static const char *summary_text(const struct state *state)
{
    struct buffer out = {0};

    buffer_printf(&out, "SemVer: gated packages:%s\n", state->count ? "" : " none");
    for (size_t i = 0; i < state->count; i++) {
        const struct package *package = &state->items[i];

        if (!package->copies.count)
            buffer_printf(&out, "   %s: not loaded\n", package->name);
        for (size_t j = 0; j < package->copies.count; j++) {
            const struct copy *copy = &package->copies.items[j];

            if (!is_repeated(package, copy))
                buffer_printf(&out, "   %s: %s at %s%s\n", package->name,
                              copy->version ? copy->version->text : "an unknown version",
                              copy->location, copy->is_unbound ? " (not bound)" : "");
        }
        message_add_requests(&out, package, "     ");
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
        json_string(out, "requester", call_site_find(&package->requests.items[i], package->name));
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

static const char *summary_json(const struct state *state)
{
    struct buffer out = {0};

    json_open(&out, NULL, '{');
    json_open(&out, "packages", '[');
    for (size_t i = 0; i < state->count; i++)
        add_package_as_json(&out, &state->items[i]);
    json_close(&out, ']');
    json_close(&out, '}');
    return arena_take_buffer(&out);
}

void cmd_summary(const char *input)
{
    const struct state *state = state_read(input);

    reply("TEXT", summary_text(state));
    reply("JSON", summary_json(state));
}
