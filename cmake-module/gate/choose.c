#include "gate/choose.h"

#include <string.h>

static semver_range *range_of(const struct request *request)
{
    semver_error error;
    semver_dialect dialect;
    semver_range *range = request_parse(&error, request);

    if (range)
        return range;
    if (request->dialect &&
        semver_dialect_parse(&dialect, NULL, request->dialect, strlen(request->dialect)))
        die("unknown dialect '%s'", printable(text_of(request->dialect)));
    if (request_is_blank(request))
        die("the range \"%s\" is empty, or has an empty alternative\n"
            "hint: check that its variable is set; to accept any version, write \"*\"",
            printable(text_of(request->range)));
    die_invalid(request->command, "range", request->range, &error, "");
}

static void hold_against(struct copy *copy, const semver_range *range)
{
    char *reason = NULL;
    semver_error error;

    if (copy->reason || !copy->version || semver_satisfies(&copy->version->version, range))
        return;
    die_on_error(semver_range_explain(&reason, &error, &copy->version->version, range), &error);
    copy->reason = arena_printf("%s", reason);
    semver_string_free(reason);
}

static bool is_better(const struct copy *copy, const struct copy *best, semver_dialect dialect)
{
    if (!best || !copy->version || !best->version)
        return !best || copy->version;

    const semver_version *a = &copy->version->version;
    const semver_version *b = &best->version->version;
    int order = semver_compare_as(a, b, dialect);
    return (order ? order : semver_compare_build(a, b)) > 0;
}

struct verdict judge(struct package *package)
{
    struct verdict verdict = {0};
    bool allows_unknown = true;

    for (size_t i = 0; i < package->requests.count; i++) {
        semver_range *range = range_of(&package->requests.items[i]);
        semver_range *before = verdict.common;
        semver_error error;

        die_on_error(
            semver_range_intersection(&verdict.common, &error, before ? before : range, range),
            &error);
        for (size_t j = 0; j < package->copies.count; j++)
            hold_against(&package->copies.items[j], range);
        allows_unknown = allows_unknown && package->requests.items[i].allows_unknown;
        semver_range_free(before);
        semver_range_free(range);
    }

    for (size_t i = 0; i < package->copies.count; i++) {
        struct copy *copy = &package->copies.items[i];

        if (!copy->version && !copy->objects && allows_unknown)
            copy->reason = NULL;
        if (copy->role == ROLE_LOADED && copy->reason && !verdict.excluded)
            verdict.excluded = copy;
        if (copy->role == ROLE_FOUND && !copy->reason &&
            is_better(copy, verdict.best, request_dialect(package->requests.items)))
            verdict.best = copy;
    }
    return verdict;
}
