#include "gate/package_state.h"

#include <string.h>

#include "internal/protocol.h"

/* The field that is being read, and the records that it may describe. */
struct reader {
    semver_text name;
    const char *value;
    struct dependency *dependency;
    struct package *package;
    struct request *request;
    struct copy *copy;
};

/* Each take_*() function stores the field and returns true if it has the given name. */
static bool take_string(const char **out, const struct reader *reader, const char *name)
{
    if (text_is(reader->name, name))
        *out = reader->value;
    return text_is(reader->name, name);
}

static bool take_bool(bool *out, const struct reader *reader, const char *name)
{
    if (text_is(reader->name, name))
        *out = !strcmp(reader->value, "TRUE") || !strcmp(reader->value, "1");
    return text_is(reader->name, name);
}

static bool take_item(struct strings *list, const struct reader *reader, const char *name)
{
    if (text_is(reader->name, name))
        ARENA_PUSH(list, reader->value);
    return text_is(reader->name, name);
}

static bool take_request(struct requests *list, struct reader *reader, const char *name)
{
    if (!text_is(reader->name, name))
        return false;
    ARENA_PUSH(list, ((struct request){.command = reader->value, .range = "", .written = ""}));
    reader->request = &list->items[list->count - 1];
    return true;
}

static bool take_copy(struct copies *list, struct reader *reader, const char *name)
{
    if (!text_is(reader->name, name))
        return false;
    ARENA_PUSH(list, ((struct copy){.location = reader->value,
                                    .text = "",
                                    .loader = "",
                                    .source = "",
                                    .is_unbound = !strcmp(name, "used")}));
    reader->copy = &list->items[list->count - 1];
    return true;
}

static void set_version(struct copy *copy, const char *text)
{
    semver_buffer *version = arena_alloc(1, sizeof *version);
    semver_error error;

    copy->text = text;
    copy->version = semver_normalize(version, &error, text, strlen(text)) ? NULL : version;
    copy->version_error = copy->version ? NULL : arena_printf("%s", error.message);
}

/*
 * project() cannot say "-rc.1", and may give no version, so a tag on the fetched commit says the
 * rest. Of several tags that agree on the numbers, the highest counts.
 */
static void refine_version_from_tag(struct copy *copy, const char *tag)
{
    const semver_version *known = copy->version ? &copy->version->version : NULL;
    const char *start = known ? tag + strcspn(tag, "0123456789") : tag;
    semver_buffer read;

    if (!strchr(start, '.') || semver_normalize(&read, NULL, start, strlen(start)))
        return;
    if (known && (read.version.major != known->major || read.version.minor != known->minor ||
                  read.version.patch != known->patch))
        return;
    if (!known || !copy->is_tagged || semver_compare(&read.version, known) > 0)
        set_version(copy, arena_printf("%s", read.text));
    copy->is_tagged = true;
}

static bool read_copy_field(struct copy *copy, const struct reader *reader)
{
    if (text_is(reader->name, "text"))
        set_version(copy, reader->value);
    else if (text_is(reader->name, "tag"))
        refine_version_from_tag(copy, reader->value);
    else
        return take_string(&copy->loader, reader, "loader") ||
               take_string(&copy->source, reader, "source") ||
               take_string(&copy->compat_version, reader, "compat-version") ||
               take_bool(&copy->is_unsuitable, reader, "unsuitable") ||
               take_bool(&copy->is_incompatible, reader, "incompatible") ||
               take_bool(&copy->is_second_copy, reader, "second-copy");
    return true;
}

static bool read_request_field(struct request *request, const struct reader *reader)
{
    return take_string(&request->range, reader, "range") ||
           take_string(&request->written, reader, "written") ||
           take_string(&request->dialect, reader, "dialect") ||
           take_bool(&request->includes_prereleases, reader, "prerelease") ||
           take_bool(&request->allows_unknown, reader, "allow-unknown") ||
           take_item(&request->files, reader, "file");
}

static bool read_search_field(struct search *search, const struct reader *reader)
{
    return take_bool(&search->is_plain, reader, "plain") ||
           take_bool(&search->is_binding, reader, "binding") ||
           take_bool(&search->is_irreversible, reader, "irreversible") ||
           take_bool(&search->has_pin, reader, "has-pin") ||
           take_bool(&search->was_steered, reader, "steered") ||
           take_string(&search->find_version, reader, "find-version") ||
           take_string(&search->find_max, reader, "find-max") ||
           take_string(&search->find_text, reader, "find-text") ||
           take_bool(&search->find_excludes_max, reader, "find-excludes-max") ||
           take_bool(&search->find_is_exact, reader, "find-exact");
}

static bool read_fetch_field(struct fetch *fetch, const struct reader *reader)
{
    return take_string(&fetch->origin.url, reader, "url") ||
           take_string(&fetch->origin.prefix, reader, "prefix") ||
           take_item(&fetch->origin.formats, reader, "format") ||
           take_string(&fetch->pin.commit, reader, "commit") ||
           take_string(&fetch->pin.tag, reader, "commit-tag") ||
           take_string(&fetch->pin.version, reader, "commit-version") ||
           take_bool(&fetch->is_resolved, reader, "resolved") ||
           take_bool(&fetch->is_updated, reader, "updated") ||
           take_bool(&fetch->is_named, reader, "named") ||
           take_string(&fetch->tag_file, reader, "tag-file");
}

static bool read_package_field(struct package *package, struct reader *reader)
{
    return take_request(&package->requests, reader, "request") ||
           take_request(&package->expected, reader, "expected") ||
           take_copy(&package->copies, reader, "loaded") ||
           take_copy(&package->copies, reader, "used") ||
           take_copy(&package->candidates, reader, "candidate") ||
           (reader->request && read_request_field(reader->request, reader)) ||
           (reader->copy && read_copy_field(reader->copy, reader)) ||
           read_search_field(&package->search, reader) || read_fetch_field(&package->fetch, reader);
}

struct dependency *project_find_dependency(const struct project *project, const char *name)
{
    for (size_t i = 0; i < project->dependencies.count; i++)
        if (text_is_ignoring_case(text_of(project->dependencies.items[i].name), name))
            return &project->dependencies.items[i];
    return NULL;
}

/* A dependency may be named again, with more fields. */
static bool read_project_field(struct project *project, struct reader *reader)
{
    struct dependency *dependency = reader->dependency;

    if (text_is(reader->name, "dependency")) {
        if (!project_find_dependency(project, reader->value))
            ARENA_PUSH(&project->dependencies, ((struct dependency){.name = reader->value}));
        reader->dependency = project_find_dependency(project, reader->value);
        return true;
    }
    return take_string(&project->lock, reader, "lock") ||
           take_string(&project->draft, reader, "draft") ||
           take_string(&project->top, reader, "top") ||
           take_string(&project->build, reader, "build") ||
           (dependency && (take_string(&dependency->sources, reader, "sources") ||
                           take_string(&dependency->new_lock, reader, "new-lock")));
}

struct state *state_read(const char *input)
{
    static const struct package empty = {
        .search = {.find_version = "", .find_max = "", .find_text = ""},
        .fetch = {.origin.url = "", .pin = {.tag = "", .version = ""}},
    };
    struct state *state = arena_alloc(1, sizeof *state);
    struct reader reader = {0};

    state->project = (struct project){.lock = "", .top = "", .build = ""};
    for (semver_text rest = text_of(input); field_next(&reader.name, &reader.value, &rest);) {
        if (text_is(reader.name, "package")) {
            ARENA_PUSH(state, empty);
            state->items[state->count - 1].name = reader.value;
            reader = (struct reader){.package = &state->items[state->count - 1]};
        } else if (reader.package ? !read_package_field(reader.package, &reader)
                                  : !read_project_field(&state->project, &reader)) {
            die("semver-cmake does not know the field '%s'", arena_printable(reader.name));
        }
    }
    return state;
}

struct package *state_only_package(const struct state *state)
{
    if (state->count != 1)
        die("semver-cmake needs exactly one package");
    return state->items;
}
