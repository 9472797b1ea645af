/* From the normal form back to npm syntax. */
#include "allocate.h"
#include "range/range.h"

struct request {
    const semver_range *range;
    bool by_precedence;
};

static int compare(struct point a, struct point b)
{
    return point_compare(&a, &b, ORDER_SEMVER);
}

static struct point lower_of(struct point a, struct point b)
{
    return compare(a, b) <= 0 ? a : b;
}

/* The first point from `from` on, which is of the set's own kind, that is or is not a member. */
static struct point seek(const struct set *set, struct point from, bool member)
{
    size_t rank = semver__set_rank(set, &from, ORDER_SEMVER);

    return from.infinite || rank % 2 == member ? from : set_point(set, rank);
}

/* Writes an operator and the point's version, without the 0 that makes it a successor. */
static void write_comparator(struct writer *out, const char *symbol, struct point point)
{
    semver__write(out, symbol);
    point.successor = false;
    semver__write_point(out, &point, ORDER_SEMVER);
}

/* "", "^" or "~" if that operator on `low` gives the interval, else NULL. */
static const char *shorthand(struct point low, struct point high, bool by_precedence)
{
    static const struct {
        enum op op;
        const char *symbol;
    } forms[] = {{OP_EQUAL, ""}, {OP_CARET, "^"}, {OP_TILDE, "~"}};
    struct term term = {
        .first = {{low.major, low.minor, low.patch, low.prerelease, {0}, 0}, 3, 3, NULL}};

    for (size_t i = 0; i < sizeof forms / sizeof *forms && !low.successor && !high.infinite; i++) {
        term.op = forms[i].op;
        semver__term_bound(&term, UP_TO_PRERELEASE);
        /* Where only releases count, ending at X.Y.Z-0 is ending at X.Y.Z. */
        if (!by_precedence && point_is_first_prerelease(&term.high))
            term.high = point_release(term.high);
        if (!compare(term.high, high))
            return forms[i].symbol;
    }
    return NULL;
}

static void write_interval(struct writer *out, struct point low, struct point high,
                           bool by_precedence)
{
    const char *symbol = shorthand(low, high, by_precedence);
    bool from_start = !compare(low, by_precedence ? POINT_FIRST : (struct point){0});

    if (out->length)
        semver__write(out, " || ");
    if (symbol && (!from_start || !*symbol)) {
        write_comparator(out, symbol, low);
        return;
    }
    if (!from_start)
        write_comparator(out, low.successor ? ">" : ">=", low);
    if (!from_start && !high.infinite)
        semver__write(out, " ");
    if (!high.infinite)
        write_comparator(out, high.successor ? "<=" : "<", high);
    else if (from_start)
        semver__write(out, "*");
}

/* With pre-releases included, an interval runs until either set has a gap. */
static void write_by_precedence(struct writer *out, const semver_range *range)
{
    for (struct point at = POINT_FIRST; out->length <= SEMVER_RANGE_MAX;) {
        struct point low = lower_of(seek(&range->releases, point_release(at), true),
                                    seek(&range->prereleases, point_prerelease(at), true));

        if (low.infinite)
            break;
        at = lower_of(seek(&range->releases, point_release(low), false),
                      seek(&range->prereleases, point_prerelease(low), false));
        write_interval(out, low, at, true);
    }
}

/* Where the pre-releases from the member `low` on end: at a gap, or else at their own release. */
static struct point end_of_prereleases(const semver_range *range, struct point low)
{
    return lower_of(seek(&range->prereleases, low, false), point_release(low));
}

/*
 * Otherwise the pre-releases of each X.Y.Z must be named. They get an alternative of their own,
 * unless they touch an interval of releases, whose bound then names them.
 */
static void write_by_name(struct writer *out, const semver_range *range)
{
    const struct set *prereleases = &range->prereleases;
    struct point prerelease = set_point(prereleases, 0);
    size_t next = 0;

    while (out->length <= SEMVER_RANGE_MAX) {
        struct point release = set_point(&range->releases, next);
        struct point low = lower_of(release, prerelease);
        struct point high = release;

        if (low.infinite)
            break;
        if (point_is_prerelease(&low)) {
            high = end_of_prereleases(range, low);
            prerelease = seek(prereleases, point_prerelease(high), true);
        }
        if (!release.infinite && !compare(high, release)) {
            high = set_point(&range->releases, next + 1);
            next += 2;
            if (!prerelease.infinite && !compare(prerelease, point_floor(high))) {
                struct point end = end_of_prereleases(range, prerelease);

                if (point_is_prerelease(&end)) {
                    high = end;
                    prerelease = seek(prereleases, end, true);
                }
            }
        }
        /* npm's own code drops whatever stands beside a "*". */
        if (prereleases->count && high.infinite && !compare(low, (struct point){0})) {
            write_interval(out, low, (struct point){.major = 1}, false);
            low.major = 1;
        }
        write_interval(out, low, high, false);
    }
}

static semver_status write_range(struct writer *out, semver_error *error, const void *context)
{
    const struct request *request = context;

    if (request->by_precedence)
        write_by_precedence(out, request->range);
    else
        write_by_name(out, request->range);
    if (out->length > SEMVER_RANGE_MAX)
        return semver__fail(error,
                            request->by_precedence ? ERR_INEXPRESSIBLE : ERR_NEEDS_PRERELEASE_FLAG);
    if (!out->length)
        semver__write(out, "<0.0.0-0");
    return SEMVER_OK;
}

semver_status semver_range_simplify(char **out, semver_error *error, const semver_range *range,
                                    unsigned flags)
{
    struct request request = {range, flags & SEMVER_INCLUDE_PRERELEASE};

    if (flags & ~SEMVER_INCLUDE_PRERELEASE)
        return semver__fail(error, ERR_FLAGS);
    if (range->order != ORDER_SEMVER && semver__range_uses_order(range))
        return semver__fail(error, ERR_SBT_AS_NPM);
    return semver__write_string(out, error, write_range, &request);
}
