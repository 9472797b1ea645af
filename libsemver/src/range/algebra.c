/* Questions about two ranges. Each is one sweep over their points with a different truth table. */
#include <string.h>

#include "range/range.h"

/* A truth table: which versions the result holds. */
enum {
    ONLY_A = 1 << 1,
    ONLY_B = 1 << 2,
    BOTH = 1 << 3,
};

struct sweep {
    const struct set *a;
    const struct set *b;
    unsigned table;
    char order;
    size_t passed_a;
    size_t passed_b;
};

static bool inside(const struct sweep *sweep)
{
    return sweep->table >> (sweep->passed_a % 2 + sweep->passed_b % 2 * 2) & 1;
}

/* The next point of the result, or NULL. */
static const struct point *sweep_next(struct sweep *sweep)
{
    bool was_inside = inside(sweep);

    while (sweep->passed_a < sweep->a->count || sweep->passed_b < sweep->b->count) {
        struct point a = set_point(sweep->a, sweep->passed_a);
        struct point b = set_point(sweep->b, sweep->passed_b);
        int order = point_compare(&a, &b, sweep->order);
        const struct point *passed = NULL;

        if (order <= 0)
            passed = &sweep->a->points[sweep->passed_a++];
        if (order >= 0)
            passed = &sweep->b->points[sweep->passed_b++];
        if (inside(sweep) != was_inside)
            return passed;
    }
    return NULL;
}

/* Sets up a sweep of the releases and one of the pre-releases. False if the orders conflict. */
static bool begin(struct sweep sweeps[2], const semver_range *a, const semver_range *b,
                  unsigned table)
{
    char order = a->order;

    if (a->order != b->order) {
        bool a_decides = semver__range_uses_order(a);
        bool b_decides = semver__range_uses_order(b);

        if (a_decides && b_decides)
            return false;
        if (!a_decides)
            order = (char)(b_decides ? b->order : ORDER_SEMVER);
    }
    sweeps[0] = (struct sweep){&a->releases, &b->releases, table, order, 0, 0};
    sweeps[1] = (struct sweep){&a->prereleases, &b->prereleases, table, order, 0, 0};
    return true;
}

/* Sets `*out` to `if_found` if the result has a member, and to the opposite if not. */
static semver_status find(bool *out, semver_buffer *witness, semver_error *error,
                          const semver_range *a, const semver_range *b, unsigned table,
                          bool if_found)
{
    struct sweep sweeps[2];

    if (!begin(sweeps, a, b, table))
        return semver__fail(error, ERR_MIXED_ORDER);

    const struct point *member = sweep_next(&sweeps[0]);
    if (!member)
        member = sweep_next(&sweeps[1]);
    if (member && witness)
        semver__store_point(witness, member, sweeps[1].order);
    *out = (member != NULL) == if_found;
    return SEMVER_OK;
}

semver_status semver_range_intersects(bool *out, semver_buffer *witness, semver_error *error,
                                      const semver_range *a, const semver_range *b)
{
    return find(out, witness, error, a, b, BOTH, true);
}

semver_status semver_range_subset(bool *out, semver_buffer *witness, semver_error *error,
                                  const semver_range *a, const semver_range *b)
{
    return find(out, witness, error, a, b, ONLY_A, false);
}

semver_status semver_range_equal(bool *out, semver_buffer *witness, semver_error *error,
                                 const semver_range *a, const semver_range *b)
{
    return find(out, witness, error, a, b, ONLY_A | ONLY_B, false);
}

/* Counts the points of the result, and adds the length of their pre-releases to `*bytes`. */
static size_t measure(struct sweep sweep, size_t *bytes)
{
    size_t count = 0;

    for (const struct point *point; (point = sweep_next(&sweep)); count++)
        *bytes += point->prerelease.length;
    return count;
}

static void fill(struct set *set, struct sweep sweep, char *text)
{
    for (const struct point *point; (point = sweep_next(&sweep));) {
        struct point *copy = &set->points[set->count++];

        *copy = *point;
        if (point_is_prerelease(point)) {
            copy->prerelease.data = memcpy(text, point->prerelease.data, point->prerelease.length);
            text += point->prerelease.length;
        }
    }
}

static semver_status combine(semver_range **out, semver_error *error, const semver_range *a,
                             const semver_range *b, unsigned table)
{
    struct sweep sweeps[2];
    size_t bytes = 0;
    char *text = NULL;

    if (!begin(sweeps, a, b, table))
        return semver__fail(error, ERR_MIXED_ORDER);

    size_t releases = measure(sweeps[0], &bytes);
    size_t prereleases = measure(sweeps[1], &bytes);
    semver_range *range = range_new(&text, releases, prereleases, bytes);
    if (!range)
        return semver__fail(error, ERR_MEMORY);
    range->order = sweeps[1].order;
    fill(&range->releases, sweeps[0], text);
    fill(&range->prereleases, sweeps[1], text);
    range_prepare_matching(range);
    *out = range;
    return SEMVER_OK;
}

semver_status semver_range_intersection(semver_range **out, semver_error *error,
                                        const semver_range *a, const semver_range *b)
{
    return combine(out, error, a, b, BOTH);
}

semver_status semver_range_union(semver_range **out, semver_error *error, const semver_range *a,
                                 const semver_range *b)
{
    return combine(out, error, a, b, ONLY_A | ONLY_B | BOTH);
}
