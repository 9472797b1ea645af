#include "version/compare.h"

#include <string.h>

#include "scan.h"

static bool is_numeric(semver_text identifier)
{
    for (size_t i = 0; i < identifier.length; i++)
        if (!is_digit(identifier.data[i]))
            return false;
    return identifier.length != 0;
}

semver_text semver__without_zeros(semver_text identifier)
{
    if (identifier.length > 1 && identifier.data[0] == '0' && is_numeric(identifier)) {
        while (identifier.length > 1 && identifier.data[0] == '0') {
            identifier.data++;
            identifier.length--;
        }
    }
    return identifier;
}

/* Numbers are compared as digits, so that they can be of any length. */
static int compare_identifier(semver_text a, semver_text b)
{
    bool numeric = is_numeric(a);

    if (numeric != is_numeric(b))
        return numeric ? -1 : 1;
    if (numeric) {
        a = semver__without_zeros(a);
        b = semver__without_zeros(b);
        if (a.length != b.length)
            return compare_numbers(a.length, b.length);
    }

    int order = memcmp(a.data, b.data, a.length < b.length ? a.length : b.length);
    if (order)
        return order < 0 ? -1 : 1;
    return compare_numbers(a.length, b.length);
}

static semver_text take_identifier(semver_text *list, char separator)
{
    semver_text first = {list->data, 0};

    while (first.length < list->length && list->data[first.length] != separator)
        first.length++;
    if (first.length == list->length)
        *list = (semver_text){0};
    else
        *list = (semver_text){list->data + first.length + 1, list->length - first.length - 1};
    return first;
}

int semver__compare_common(semver_text *a, semver_text *b, char separator)
{
    while (a->data && b->data) {
        int order =
            compare_identifier(take_identifier(a, separator), take_identifier(b, separator));

        if (order)
            return order;
    }
    return 0;
}

static int compare_lists(semver_text a, semver_text b, char separator)
{
    if (!a.length || !b.length)
        return compare_numbers(a.length, b.length);

    int order = semver__compare_common(&a, &b, separator);
    return order ? order : compare_numbers(a.data != NULL, b.data != NULL);
}

int semver__compare(const semver_version *a, const semver_version *b, char order)
{
    if (a->major != b->major)
        return compare_numbers(a->major, b->major);
    if (a->minor != b->minor)
        return compare_numbers(a->minor, b->minor);
    if (a->patch != b->patch)
        return compare_numbers(a->patch, b->patch);
    if (!semver_is_prerelease(a) || !semver_is_prerelease(b))
        return semver_is_prerelease(b) - semver_is_prerelease(a);
    return compare_lists(a->prerelease, b->prerelease, order);
}

int semver__compare_build(const semver_version *a, const semver_version *b, char order)
{
    int result = semver__compare(a, b, order);

    return result ? result : compare_lists(a->build, b->build, '.');
}

int semver_compare(const semver_version *a, const semver_version *b)
{
    return semver__compare(a, b, ORDER_SEMVER);
}

int semver_compare_build(const semver_version *a, const semver_version *b)
{
    return semver__compare_build(a, b, ORDER_SEMVER);
}

static bool same_text(semver_text a, semver_text b)
{
    return a.length == b.length && (!a.length || !memcmp(a.data, b.data, a.length));
}

semver_status semver_holds(bool *out, semver_error *error, const semver_version *a,
                           semver_text relation, const semver_version *b)
{
    enum outcome {
        BELOW,
        SAME,
        OTHER_BUILD,
        ABOVE
    };
    static const struct {
        const char *name;
        bool holds[4];
    } relations[] = {
        {"<", {true, false, false, false}},   {"<=", {true, true, true, false}},
        {">", {false, false, false, true}},   {">=", {false, true, true, true}},
        {"", {false, true, true, false}},     {"=", {false, true, true, false}},
        {"==", {false, true, true, false}},   {"!=", {true, false, false, true}},
        {"===", {false, true, false, false}}, {"!==", {true, false, true, true}},
    };
    int order = semver_compare(a, b);
    enum outcome outcome = SAME;

    if (order)
        outcome = order < 0 ? BELOW : ABOVE;
    else if (!same_text(a->build, b->build))
        outcome = OTHER_BUILD;

    for (size_t i = 0; i < sizeof relations / sizeof *relations; i++) {
        if (same_text(relation, (semver_text){relations[i].name, strlen(relations[i].name)})) {
            *out = relations[i].holds[outcome];
            return SEMVER_OK;
        }
    }
    return semver__fail(error, ERR_RELATION);
}

bool semver_identifier_next(semver_identifier *out, semver_text *rest)
{
    if (!rest->length)
        return false;

    semver_text text = take_identifier(rest, '.');
    *out = (semver_identifier){.text = text, .numeric = is_numeric(text)};
    return true;
}
