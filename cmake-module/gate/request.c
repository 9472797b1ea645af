#include "gate/request.h"

#include <string.h>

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

bool request_is_blank(const struct request *request)
{
    for (const char *range = request->range;; range += 2) {
        range += strspn(range, " \t\r\n");
        if (!*range || !strncmp(range, "||", 2))
            return true;
        range = strstr(range, "||");
        if (!range)
            return false;
    }
}

semver_range *request_parse(semver_error *error, const struct request *request)
{
    semver_range *range = NULL;
    semver_dialect dialect;

    if (!find_dialect(&dialect, request) || request_is_blank(request) ||
        semver_range_parse(&range, error, request->range, strlen(request->range), dialect,
                           request->includes_prereleases ? SEMVER_INCLUDE_PRERELEASE : 0U))
        return NULL;
    return range;
}

bool request_admits(const struct request *request, const char *version)
{
    semver_range *range = request_parse(NULL, request);
    semver_version parsed;
    bool admits = range && !semver_parse(&parsed, NULL, version, strlen(version)) &&
                  semver_satisfies(&parsed, range);

    semver_range_free(range);
    return admits;
}

bool requests_are_overridden(const struct requests *requests)
{
    for (size_t i = 0; i < requests->count; i++)
        if (!text_is(text_of(requests->items[i].range), requests->items[i].written))
            return true;
    return false;
}
