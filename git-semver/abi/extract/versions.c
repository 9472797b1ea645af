/*
 * Which constants hold the library's version. FOO_ERR_VERSION is an error code, and
 * MY_OWN_LIB_VERSION a version: the names around them tell.
 */
#include <strings.h>

#include "collector.h"
#include "unstable_constants.h"

struct company {
    size_t all;
    size_t alike;    /* that start with the prefix */
    size_t versions; /* and go on as a version does */
};

static void count(struct company *company, semver_text prefix, semver_text name)
{
    company->all++;
    if (name.length < prefix.length || strncasecmp(name.data, prefix.data, prefix.length) != 0)
        return;
    company->alike++;
    company->versions += text_equal(name_before_version(arena_copy(name)), prefix);
}

bool is_version(const struct interface *interface, const char *name)
{
    const struct unit *unit = interface->unit;
    semver_text prefix = name_before_version(name);
    const char *major = name_of_major_beside(name);
    struct company company = {0};

    if (!prefix.data ||
        (major && !unit_defines(unit, major) && !unit_mentions(unit, name_unqualified(major))))
        return false;
    if (name_is_one_word(prefix))
        return true;
    for (size_t i = 0; i < unit->own_macros.count; i++)
        count(&company, prefix, unit->own_macros.items[i]->name);
    for (size_t i = 0; i < interface->declarations->count; i++)
        count(&company, prefix, text_of(interface->declarations->items[i]->name));
    return company.versions > 1 || (company.alike > 1 && 2 * company.alike >= company.all) || major;
}
