#include "gate/request.h"

#include <string.h>

#include "internal/protocol.h"

#define RANGE_HINT "A range looks like \"^1.2\", \">=1.2 <2 || ~3.0.1\" or \"1.2...<2\"."

static bool find_dialect(semver_dialect *out, const struct request *request)
{
    *out = strstr(request->range, "...") ? SEMVER_DIALECT_CMAKE : SEMVER_DIALECT_NPM;
    return !request->dialect ||
           !semver_dialect_parse(out, NULL, request->dialect, strlen(request->dialect));
}

semver_dialect request_dialect(const struct request *request)
{
    semver_dialect dialect;

    find_dialect(&dialect, request);
    return dialect;
}

/* To npm an empty alternative means any version, but in CMake it usually is an unset variable. */
static bool has_empty_alternative(const char *range)
{
    for (;; range += 2) {
        range += strspn(range, " \t\r\n");
        if (!*range || !strncmp(range, "||", 2))
            return true;
        range = strstr(range, "||");
        if (!range)
            return false;
    }
}

static const semver_range *parse(const struct request *request, semver_error *error)
{
    semver_range *range = NULL;
    semver_dialect dialect;

    if (!find_dialect(&dialect, request) || has_empty_alternative(request->range) ||
        semver_range_parse(&range, error, request->range, strlen(request->range), dialect,
                           request->includes_prereleases ? SEMVER_INCLUDE_PRERELEASE : 0U))
        return NULL;
    return arena_own_range(range);
}

const semver_range *request_parse(const struct request *request)
{
    return parse(request, NULL);
}

const semver_range *request_parse_or_die(const struct request *request, const char *subject)
{
    semver_error error = {0};
    const semver_range *range = parse(request, &error);
    semver_dialect dialect;

    if (range)
        return range;
    if (!find_dialect(&dialect, request)) {
        const char *names = semver_dialect_name(dialect = SEMVER_DIALECT_NPM);

        while (semver_dialect_name(++dialect))
            names = arena_printf("%s, %s", names, semver_dialect_name(dialect));
        die("%s: unknown dialect '%s'\nThe dialects are %s.", subject,
            arena_printable(text_of(request->dialect)), names);
    }
    if (has_empty_alternative(request->range))
        die("%s: the range \"%s\" is empty, or has an empty alternative\n"
            "Check that its variable is set. To accept any version, write \"*\".",
            subject, arena_printable(text_of(request->range)));
    die_invalid(subject, "range", request->range, &error, RANGE_HINT);
}

const semver_range *range_intersect(const semver_range *a, const semver_range *b)
{
    semver_range *both = NULL;
    semver_error error;

    die_on_error(semver_range_intersection(&both, &error, a, b), &error);
    return arena_own_range(both);
}

const semver_range *requests_intersect(const struct requests *requests, const char *subject)
{
    const semver_range *common = NULL;

    for (size_t i = 0; i < requests->count; i++) {
        const semver_range *range = request_parse_or_die(&requests->items[i], subject);

        common = range_intersect(common ? common : range, range);
    }
    if (!common)
        die("%s: no range was given", subject);
    return common;
}

bool requests_are_overridden(const struct requests *requests)
{
    for (size_t i = 0; i < requests->count; i++)
        if (strcmp(requests->items[i].range, requests->items[i].written) != 0)
            return true;
    return false;
}
