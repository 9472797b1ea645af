#include "values.h"

#include <stdlib.h>

struct held {
    struct held *previous;
    semver_version version;
    semver_range *range;
};

static struct held *hold(void)
{
    static struct held *latest;
    struct held *held = calloc(1, sizeof *held);

    if (!held)
        abort();
    held->previous = latest;
    latest = held;
    return held;
}

const semver_version *version(const char *text)
{
    struct held *held = hold();
    semver_error error;

    if (semver_parse(&held->version, &error, TEXT(text)))
        cr_assert_fail("'%s': %s", text, fault(&error));
    return &held->version;
}

const semver_range *range_as(const char *text, semver_dialect dialect, unsigned flags)
{
    struct held *held = hold();
    semver_error error;

    if (semver_range_parse(&held->range, &error, TEXT(text), dialect, flags))
        cr_assert_fail("'%s': %s", text, fault(&error));
    return held->range;
}

const semver_range *range(const char *text)
{
    return range_as(text, SEMVER_DIALECT_NPM, 0);
}

const char *written(const semver_version *value)
{
    semver_buffer buffer;

    semver_format(buffer.text, sizeof buffer.text, value, SEMVER_PART_FULL);
    return format("%s", buffer.text);
}

const char *fault(const semver_error *error)
{
    return format("%zu: %s", error->offset, error->message);
}
