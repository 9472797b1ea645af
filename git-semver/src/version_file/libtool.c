#include "version_file/libtool.h"

#include <inttypes.h>

struct libtool_version libtool_step(const struct libtool_version *from, semver_level change)
{
    if (change < SEMVER_LEVEL_MINOR)
        return (struct libtool_version){from->current, from->revision + 1, from->age};
    return (struct libtool_version){from->current + 1, 0,
                                    change == SEMVER_LEVEL_MINOR ? from->age + 1 : 0};
}

bool libtool_equal(const struct libtool_version *a, const struct libtool_version *b)
{
    return a->current == b->current && a->revision == b->revision && a->age == b->age;
}

bool libtool_is_step(const struct libtool_version *from, const struct libtool_version *to)
{
    if (to->current == from->current)
        return to->revision > from->revision && to->age == from->age;

    /* Either each step has added to the age, or one has reset it. */
    uint64_t steps = to->current - from->current;
    return to->current > from->current && (to->age == from->age + steps || to->age < steps);
}

semver_level libtool_step_level(const struct libtool_version *from,
                                const struct libtool_version *to)
{
    if (to->current - to->age != from->current - from->age)
        return SEMVER_LEVEL_MAJOR;
    if (to->current != from->current)
        return SEMVER_LEVEL_MINOR;
    return to->revision != from->revision ? SEMVER_LEVEL_PATCH : SEMVER_LEVEL_NONE;
}

const char *libtool_format(const struct libtool_version *numbers)
{
    return arena_printf("%" PRIu64 ":%" PRIu64 ":%" PRIu64, numbers->current, numbers->revision,
                        numbers->age);
}

const char *libtool_soversion(const struct libtool_version *numbers)
{
    return arena_printf("%" PRIu64, numbers->current - numbers->age);
}
