#include "term/point.h"

#include "version/format.h"

/* Compares the hidden 0 of `shorter`, if it has one, with the `rest` of a longer pre-release. */
static int compare_with_rest(const struct point *shorter, const struct point *longer,
                             semver_text rest)
{
    rest = semver__without_zeros(rest);
    return shorter->successor && !longer->successor && rest.length == 1 && *rest.data == '0' ? 0
                                                                                             : -1;
}

int semver__point_compare_prerelease(const struct point *a, const struct point *b, char order)
{
    semver_text rest_a = a->prerelease;
    semver_text rest_b = b->prerelease;
    int result = semver__compare_common(&rest_a, &rest_b, order);

    if (result)
        return result;
    if (rest_b.data)
        return compare_with_rest(a, b, rest_b);
    if (rest_a.data)
        return -compare_with_rest(b, a, rest_a);
    return a->successor - b->successor;
}

void semver__write_point(struct writer *out, const struct point *point, char order)
{
    semver_version version = {.major = point->major,
                              .minor = point->minor,
                              .patch = point->patch,
                              .prerelease = point->prerelease};

    semver__write_version(out, &version, SEMVER_PART_RELEASE);
    if (point->successor)
        semver__write(out, (const char[]){order, '0', '\0'});
}

void semver__store_point(semver_buffer *out, const struct point *point, char order)
{
    struct writer writer = semver__writer(out->text, sizeof out->text);

    semver__write_point(&writer, point, order);
    semver__point_into_buffer(out, point->major, point->minor, point->patch);
}
