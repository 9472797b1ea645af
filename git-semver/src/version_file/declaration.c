#include "version_file/declaration.h"

#include "base/version.h"

void locations_append(struct location **list, struct location *more)
{
    while (*list)
        list = &(*list)->next;
    *list = more;
}

struct location *location_new(semver_text text, semver_part part)
{
    struct location *location = arena_alloc(1, sizeof *location);

    *location = (struct location){text, part, NULL};
    return location;
}

struct declaration declaration_with_location(struct declaration declaration)
{
    if (declaration.kind == DECLARED_VERSION && !declaration.locations)
        declaration.locations = location_new(declaration.text, SEMVER_PART_FULL);
    return declaration;
}

static bool has_part(const struct declaration *declaration, semver_part part)
{
    for (const struct location *location = declaration->locations; location;
         location = location->next)
        if (location->part == part)
            return true;
    return false;
}

bool declaration_is_in_parts(const struct declaration *declaration)
{
    return declaration->locations && !has_part(declaration, SEMVER_PART_FULL);
}

bool declarations_agree(const struct declaration *whole, const struct declaration *other)
{
    semver_buffer a;
    semver_buffer b;

    if (semver_normalize(&a, NULL, whole->text.data, whole->text.length) ||
        semver_normalize(&b, NULL, other->text.data, other->text.length))
        return text_equal(whole->text, other->text);
    if (!declaration_is_in_parts(other))
        return !semver_compare_build(&a.version, &b.version);
    if (!has_part(other, SEMVER_PART_PATCH) && !declaration_is_in_parts(whole))
        b.version.patch = a.version.patch;
    return version_same_numbers(&a.version, &b.version);
}

void declaration_join(struct declaration *declaration, struct declaration more)
{
    struct declaration first = declaration_with_location(*declaration);

    more = declaration_with_location(more);
    if (first.kind == DECLARED_TWICE || (first.kind && more.kind <= DECLARED_COMPUTED))
        return;
    if (first.kind != DECLARED_VERSION || more.kind == DECLARED_TWICE) {
        *declaration = more;
        return;
    }

    struct declaration *whole = declaration_is_in_parts(&first) ? &more : &first;
    struct declaration *other = whole == &first ? &more : &first;
    if (first.locations->text.data == more.locations->text.data)
        return;
    if (!declarations_agree(whole, other)) {
        *declaration = (struct declaration){.kind = DECLARED_TWICE, .text = more.text};
        return;
    }
    locations_append(&whole->locations, other->locations);
    *declaration = *whole;
}

bool declaration_parse(semver_buffer *out, const struct declaration *declaration)
{
    return declaration->kind == DECLARED_VERSION &&
           semver_normalize(out, NULL, declaration->text.data, declaration->text.length) ==
               SEMVER_OK;
}
