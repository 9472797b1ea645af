#include "gate/package_state.h"

#include <string.h>

#define LAST(list) ((list)->count ? &(list)->items[(list)->count - 1] : NULL)

static void set_text(struct copy *copy, const char *text)
{
    semver_error error;

    copy->text = text;
    copy->version = arena_alloc(1, sizeof *copy->version);
    copy->reason = NULL;
    if (semver_normalize(copy->version, &error, text, strlen(text))) {
        copy->version = NULL;
        copy->reason = arena_printf("%s", error.message);
    }
}

/*
 * project() cannot say "-rc.1", and may say nothing, so a tag on the fetched commit says the rest.
 * Of several that agree on the numbers, the highest counts.
 */
static void heed_tag(struct copy *copy, const char *tag, bool is_tagged)
{
    const semver_version *known = copy->version ? &copy->version->version : NULL;
    const char *start = known ? tag + strcspn(tag, "0123456789") : tag;
    semver_buffer read;

    if (!strchr(start, '.') || semver_normalize(&read, NULL, start, strlen(start)))
        return;
    if (known && (read.version.major != known->major || read.version.minor != known->minor ||
                  read.version.patch != known->patch))
        return;
    if (!known || !is_tagged || semver_compare(&read.version, known) > 0)
        set_text(copy, arena_printf("%s", read.text));
}

static bool take_request_field(struct request *request, semver_text name, const char *value)
{
    if (text_is(name, "range"))
        request->range = value;
    else if (text_is(name, "written"))
        request->written = value;
    else if (text_is(name, "dialect"))
        request->dialect = value;
    else if (text_is(name, "prerelease"))
        request->includes_prereleases = !strcmp(value, "TRUE");
    else if (text_is(name, "allow-unknown"))
        request->allows_unknown = !strcmp(value, "TRUE");
    else if (text_is(name, "file"))
        PUSH(&request->files, value);
    else
        return false;
    return true;
}

static bool take_copy_field(struct copy *copy, semver_text name, const char *value)
{
    if (text_is(name, "text")) {
        set_text(copy, value);
        copy->declared = value;
    } else if (text_is(name, "tag")) {
        heed_tag(copy, value, copy->text != copy->declared);
    } else if (text_is(name, "objection")) {
        copy->objects = *value;
        copy->reason = *value ? value : copy->reason;
    } else if (text_is(name, "loader")) {
        copy->loader = *value ? value : NULL;
    } else {
        return false;
    }
    return true;
}

static bool take_fetching_field(struct fetching *fetching, semver_text name, const char *value)
{
    if (text_is(name, "url"))
        fetching->origin.url = value;
    else if (text_is(name, "prefix"))
        fetching->origin.prefix = value;
    else if (text_is(name, "format"))
        PUSH(&fetching->origin.formats, value);
    else if (text_is(name, "commit"))
        fetching->pin.commit = value;
    else if (text_is(name, "commit-tag"))
        fetching->pin.tag = value;
    else if (text_is(name, "commit-version"))
        fetching->pin.version = value;
    else if (text_is(name, "resolved"))
        fetching->is_resolved = true;
    else if (text_is(name, "update"))
        fetching->update = strcmp(value, "all") ? UPDATE_NAMED : UPDATE_ALL;
    else if (text_is(name, "listing"))
        fetching->listing = value;
    else if (text_is(name, "foreseen"))
        PUSH(&fetching->foreseen, ((struct request){.command = value, .range = "", .written = ""}));
    else
        return fetching->foreseen.count &&
               take_request_field(LAST(&fetching->foreseen), name, value);
    return true;
}

static bool take_field(struct package *package, semver_text name, const char *value)
{
    static const char *const roles[] = {"found", "loaded", "used"};
    struct request *request = LAST(&package->requests);
    struct copy *copy = LAST(&package->copies);

    for (size_t role = 0; role < COUNT_OF(roles); role++) {
        if (text_is(name, roles[role])) {
            PUSH(&package->copies,
                 ((struct copy){.role = (enum role)role, .location = value, .text = ""}));
            return true;
        }
    }
    if (text_is(name, "request"))
        PUSH(&package->requests, ((struct request){.command = value, .range = "", .written = ""}));
    else if (text_is(name, "remedy"))
        package->remedy = value;
    else
        return take_fetching_field(&package->fetching, name, value) ||
               (request && take_request_field(request, name, value)) ||
               (copy && take_copy_field(copy, name, value));
    return true;
}

struct dependency *project_dependency(const struct project *project, const char *name)
{
    for (size_t i = 0; i < project->dependencies.count; i++)
        if (text_is_ignoring_case(text_of(project->dependencies.items[i].name), name))
            return &project->dependencies.items[i];
    return NULL;
}

/* A dependency may be named again, with more fields. `current` is the one that was named last. */
static bool take_project_field(struct project *project, struct dependency **current,
                               semver_text name, const char *value)
{
    if (text_is(name, "dependency")) {
        if (!project_dependency(project, value))
            PUSH(&project->dependencies, ((struct dependency){.name = value}));
        *current = project_dependency(project, value);
    } else if (*current && text_is(name, "sources")) {
        (*current)->sources = value;
    } else if (*current && text_is(name, "renewed")) {
        (*current)->renewed = value;
    } else if (text_is(name, "lock")) {
        project->lock = value;
    } else if (text_is(name, "draft")) {
        project->draft = value;
    } else if (text_is(name, "top")) {
        project->top = value;
    } else if (text_is(name, "build")) {
        project->build = value;
    } else {
        return false;
    }
    return true;
}

struct ledger *ledger_read(const char *text)
{
    struct ledger *ledger = arena_alloc(1, sizeof *ledger);
    struct dependency *dependency = NULL;

    for (semver_text rest = text_of(text), field, name;
         text_take_until(&field, &rest, FIELD_SEPARATOR);) {
        if (!text_take_until(&name, &field, '='))
            continue;

        const char *value = arena_copy(field);
        if (text_is(name, "package"))
            PUSH(ledger, ((struct package){.name = value, .remedy = ""}));
        else if (ledger->count ? !take_field(LAST(ledger), name, value)
                               : !take_project_field(&ledger->project, &dependency, name, value))
            return NULL;
    }
    return ledger;
}

void answer(const char *name, const char *value)
{
    if (value)
        printf("%c%s=%s", FIELD_SEPARATOR, name, value);
}
