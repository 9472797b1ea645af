#include "gate/messages.h"

#include <string.h>

#include "internal/protocol.h"
#include "util/cmake_lexer.h"
#include "util/platform.h"

/* Scores a call's arguments; 0 is no match. The name and the range may each be in a variable. */
static int score_call(struct cmake_lexer *lexer, const char *name, const char *range)
{
    struct cmake_argument argument;
    int name_score = 0;
    int range_score = 1;

    for (size_t i = 0; cmake_next_argument(&argument, lexer); i++) {
        if (text_is_ignoring_case(argument.text, name))
            name_score = 2;
        else if (!name_score && i < 2 && memchr(argument.text.data, '$', argument.text.length))
            name_score = 1;
        if (text_is(argument.text, range))
            range_score = 2;
    }
    return name_score * range_score;
}

const char *call_site_find(const struct request *request, const char *name)
{
    const char *site = request->files.count ? request->files.items[0] : "";
    int best = 0;

    for (size_t i = 0; i < request->files.count; i++) {
        struct buffer code = {0};
        bool is_best_file = false;

        os_read_file(&code, request->files.items[i]);

        struct cmake_lexer lexer = {.rest = {code.data, code.length}};
        for (struct cmake_command command; cmake_next_command(&command, &lexer);) {
            if (!text_is_ignoring_case(command.name, request->command))
                continue;

            int score = score_call(&lexer, name, request->written);
            if (score > best) {
                site = arena_printf("%s:%zu", request->files.items[i], command.line);
                best = score;
                is_best_file = true;
            } else if (score == best && is_best_file) {
                site = arena_printf("%s or %zu", site, command.line);
            }
        }
        buffer_free(&code);
    }
    return site;
}

void message_add_requests(struct buffer *out, const struct package *package, const char *indent)
{
    for (size_t i = 0; i < package->requests.count; i++) {
        const struct request *request = &package->requests.items[i];

        buffer_printf(out, "%s\"%s\", asked at %s\n", indent, request->range,
                      call_site_find(request, package->name));
    }
}

const char *message_out_of_range(const semver_version *version, const semver_range *range)
{
    char *explanation = NULL;
    semver_error error;

    die_on_error(semver_range_explain(&explanation, &error, version, range), &error);

    const char *message = arena_copy(text_of(explanation));
    semver_string_free(explanation);
    return message;
}

static void add_rejected(struct buffer *out, struct rejected rejected)
{
    const struct copy *copy = rejected.copy;

    if (!*copy->text)
        buffer_printf(out, "  an unknown version at %s\n", copy->location);
    else if (!copy->version)
        buffer_printf(out, "  \"%s\" at %s\n", copy->text, copy->location);
    else
        buffer_printf(out, "  %s at %s\n", copy->text, copy->location);
    for (semver_text rest = text_of(rejected.reason), line; text_take_line(&line, &rest);)
        buffer_printf(out, "    %.*s\n", TEXT_ARGS(line));
}

const char *message_disjoint_ranges(const struct package *package)
{
    struct buffer out = {0};

    buffer_printf(&out, "no version of %s can satisfy all that is asked of it:\n", package->name);
    message_add_requests(&out, package, "  ");
    buffer_printf(&out,
                  "Make the ranges overlap, or replace them all with -DSEMVER_OVERRIDE_%s=<range>.",
                  package->name);
    return arena_take_buffer(&out);
}

const char *message_loaded_copy_excluded(const struct package *package, struct rejected loaded)
{
    size_t loader = *loaded.copy->loader ? strtoul(loaded.copy->loader, NULL, 10) : SIZE_MAX;
    struct buffer out = {0};

    buffer_printf(&out, "%s is loaded already, in a version that a later range excludes:\n",
                  package->name);
    message_add_requests(&out, package, "  ");
    buffer_printf(&out, "Loaded by %s:\n",
                  loader < package->requests.count
                      ? call_site_find(&package->requests.items[loader], package->name)
                      : "an earlier, plain find_package() or fetch");
    add_rejected(&out, loaded);
    buffer_printf(&out,
                  "State every range with semver_require() before the first search, or replace "
                  "them all with -DSEMVER_OVERRIDE_%s=<range>.",
                  package->name);
    return arena_take_buffer(&out);
}

const char *message_no_candidate(const struct package *package, const struct rejected *rejected,
                                 const char *hint)
{
    struct buffer out = {0};
    bool has_unknown = false;
    bool has_prerelease = false;

    buffer_printf(&out, "no acceptable version of %s was found for:\n", package->name);
    message_add_requests(&out, package, "  ");
    buffer_add_string(&out, "Found:\n");
    for (size_t i = 0; i < package->candidates.count; i++) {
        add_rejected(&out, rejected[i]);
        has_unknown = has_unknown || (rejected[i].is_for_version && !rejected[i].copy->version);
        has_prerelease = has_prerelease || strstr(rejected[i].reason, "but is a pre-release");
    }
    for (; *hint; hint++)
        buffer_add(&out, *hint == '@' ? package->name : hint,
                   *hint == '@' ? strlen(package->name) : 1);
    buffer_add_char(&out, '\n');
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
