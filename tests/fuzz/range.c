/* A byte of flags, then two ranges of DIALECT on a line each: the laws of sets must hold for them.
 */
#include "fuzz.h"

static semver_range *parse(semver_text text, semver_dialect dialect, unsigned flags)
{
    semver_range *range = NULL;
    semver_error error;
    semver_status status =
        semver_range_parse(&range, &error, text.data, text.length, dialect, flags);

    if (status != SEMVER_OK)
        check_error(status, &error, text.length);
    return range;
}

static void check_reads_back(char *text, semver_dialect dialect, unsigned flags,
                             const semver_range *range)
{
    semver_range *again = parse(text_of(text), dialect, flags);
    bool equal = false;

    CHECK(again && !semver_range_equal(&equal, NULL, NULL, range, again) && equal);
    semver_range_free(again);
    semver_string_free(text);
}

static void check_one(const semver_range *range)
{
    semver_buffer end;
    char *text = NULL;

    for (unsigned flags = 0; flags <= SEMVER_INCLUDE_PRERELEASE; flags += SEMVER_INCLUDE_PRERELEASE)
        if (!semver_range_simplify(&text, NULL, range, flags))
            check_reads_back(text, SEMVER_DIALECT_NPM, flags, range);
    CHECK(semver_range_min(&end, range) != semver_range_is_empty(range));
    CHECK(semver_range_is_empty(range) ||
          (semver_satisfies(&end.version, range) && !semver_range_below(&end.version, range)));

    semver_bound bound = semver_range_max(&end, range);
    CHECK(bound != SEMVER_BOUND_INCLUSIVE || semver_satisfies(&end.version, range));
    CHECK(bound != SEMVER_BOUND_EXCLUSIVE || semver_range_above(&end.version, range));
}

static void check_explained(const semver_range *range, const semver_version *version)
{
    char *text = NULL;

    CHECK(!semver_range_explain(&text, NULL, version, range) && !strstr(text, "''"));
    CHECK(*text && (strstr(text, " satisfies '") != NULL) == semver_satisfies(version, range));
    semver_string_free(text);
}

static void check_two(const semver_range *a, const semver_range *b)
{
    semver_range *both = NULL;
    semver_range *either = NULL;
    semver_buffer witness;
    bool yes = false;

    CHECK(!semver_range_intersection(&both, NULL, a, b) &&
          !semver_range_union(&either, NULL, a, b));
    CHECK(!semver_range_subset(&yes, NULL, NULL, both, a) && yes);
    CHECK(!semver_range_subset(&yes, NULL, NULL, b, either) && yes);
    CHECK(!semver_range_intersects(&yes, &witness, NULL, a, b) &&
          yes != semver_range_is_empty(both));
    CHECK(!yes || (semver_satisfies(&witness.version, a) && semver_satisfies(&witness.version, b)));
    CHECK(!semver_range_subset(&yes, &witness, NULL, a, b));
    if (!yes) {
        CHECK(semver_satisfies(&witness.version, either) &&
              !semver_satisfies(&witness.version, both));
        check_explained(a, &witness.version);
        check_explained(b, &witness.version);
    }
    check_one(both);
    semver_range_free(both);
    semver_range_free(either);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!size)
        return 0;

    unsigned flags = *data & (SEMVER_LOOSE | SEMVER_INCLUDE_PRERELEASE);
    semver_text second = {(const char *)data + 1, size - 1};
    semver_text first = {0};
    text_take_until(&first, &second, '\n');

    semver_range *a = parse(first, DIALECT, flags);
    semver_range *b = parse(second, DIALECT, flags);
    char *text = NULL;
    if (a) {
        CHECK(!semver_range_render(&text, NULL, a));
        check_reads_back(text, DIALECT, flags, a);
        check_one(a);
    }
    if (a && b)
        check_two(a, b);
    semver_range_free(a);
    semver_range_free(b);
    return 0;
}
