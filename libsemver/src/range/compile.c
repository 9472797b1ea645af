/* From a dialect's terms to the normal form. */
#include <stdlib.h>
#include <string.h>

#include "dialects/grammar.h"
#include "range/range.h"

struct compiler {
    struct sink sink;
    semver_range *range;
    enum prerelease_rule rule;

    /* What the terms of the present alternative have in common. */
    struct point low;
    struct point high;
    bool low_is_named;
};

static void begin_alternative(struct compiler *compiler)
{
    compiler->low = POINT_FIRST;
    compiler->high = POINT_INFINITE;
    compiler->low_is_named = false;
}

static void add_term(struct sink *sink, const struct term *term)
{
    struct compiler *compiler = (struct compiler *)sink;
    char order = compiler->range->order;
    int raised = point_compare(&term->low, &compiler->low, order);

    if (raised > 0) {
        compiler->low = term->low;
        compiler->low_is_named = false;
    }
    if (raised >= 0 && term_names_low_prerelease(term))
        compiler->low_is_named = true;
    if (point_compare(&term->high, &compiler->high, order) < 0)
        compiler->high = term->high;
}

/* Until merge(), a set is pairs of points in any order. */
static void add_interval(struct set *set, struct point low, struct point high, char order)
{
    if (point_compare(&low, &high, order) < 0) {
        set->points[set->count++] = low;
        set->points[set->count++] = high;
    }
}

/*
 * npm admits the pre-releases of X.Y.Z only if a comparator names one. Such a comparator bounds the
 * interval within X.Y.Z, so only the two ends need a look. An upper bound that nobody named is
 * X.Y.Z-0, below which X.Y.Z has nothing to admit.
 */
static void add_named_prereleases(const struct compiler *compiler)
{
    struct set *set = &compiler->range->prereleases;
    char order = compiler->range->order;
    struct point low = compiler->low;
    struct point high = compiler->high;

    if (compiler->low_is_named) {
        struct point end = point_prerelease(point_release(low));

        add_interval(set, low, point_compare(&high, &end, order) < 0 ? point_prerelease(high) : end,
                     order);
    }
    if (point_is_prerelease(&high) && !point_is_first_prerelease(&high)) {
        struct point start = point_floor(high);

        add_interval(set, point_compare(&low, &start, order) > 0 ? low : start, high, order);
    }
}

static void end_alternative(struct sink *sink)
{
    struct compiler *compiler = (struct compiler *)sink;
    semver_range *range = compiler->range;

    add_interval(&range->releases, point_release(compiler->low), point_release(compiler->high),
                 range->order);
    if (compiler->rule == PRERELEASES_BY_PRECEDENCE)
        add_interval(&range->prereleases, point_prerelease(compiler->low),
                     point_prerelease(compiler->high), range->order);
    else if (compiler->rule == PRERELEASES_IF_NAMED)
        add_named_prereleases(compiler);
    begin_alternative(compiler);
}

static int by_semver_order(const void *a, const void *b)
{
    return point_compare(a, b, ORDER_SEMVER);
}

static int by_sbt_order(const void *a, const void *b)
{
    return point_compare(a, b, ORDER_SBT);
}

static void merge(struct set *set, char order)
{
    struct point *points = set->points;

    if (set->count > 2) {
        size_t kept = 2;

        qsort(points, set->count / 2, 2 * sizeof *points,
              order == ORDER_SBT ? by_sbt_order : by_semver_order);
        for (size_t i = 2; i < set->count; i += 2) {
            if (point_compare(&points[i], &points[kept - 1], order) > 0) {
                points[kept++] = points[i];
                points[kept++] = points[i + 1];
            } else if (point_compare(&points[i + 1], &points[kept - 1], order) > 0) {
                points[kept - 1] = points[i + 1];
            }
        }
        set->count = kept;
    }
    if (set->count && points[set->count - 1].infinite)
        set->count--;
}

/*
 * Most ranges are npm's "^", "~" or "=" on one small release, which needs no compiling. Returns how
 * many numbers the operator holds fixed, or 0 for any other text.
 */
static int read_single_comparator(semver_version *out, const char *text, size_t length)
{
    struct scanner s = scanner_of(text, length, NULL);
    enum op op = scan_operator(&s);

    if ((op != OP_CARET && op != OP_TILDE && op != OP_EQUAL) ||
        !read_small_version(out, s.at, (size_t)(s.end - s.at)))
        return 0;
    return op_numbers_kept(op, out);
}

NOT_INLINE static semver_status compile(semver_range *range, struct scanner s)
{
    struct compiler compiler = {.sink = {add_term, end_alternative},
                                .range = range,
                                .rule = dialect_prerelease_rule(range->dialect, range->flags)};

    begin_alternative(&compiler);
    TRY(range->dialect->read_range(&s, &compiler.sink, range->flags));
    merge(&range->releases, range->order);
    merge(&range->prereleases, range->order);
    return SEMVER_OK;
}

static size_t max_alternatives(const char *text, size_t length)
{
    const char *bar = length ? memchr(text, '|', length) : NULL;
    size_t bars = 0;

    for (; bar && bar < text + length; bar++)
        bars += *bar == '|';
    return bars / 2 + 1;
}

semver_status semver_range_parse(semver_range **out, semver_error *error, const char *text,
                                 size_t length, semver_dialect dialect, unsigned flags)
{
    const struct dialect *grammar = &semver__npm;

    TRY(semver__dialect_for(&grammar, error, dialect, flags));
    if (length > SEMVER_RANGE_MAX)
        return semver__fail_at(error, ERR_RANGE_TOO_LONG,
                               (struct error_location){.offset = SEMVER_RANGE_MAX});

    semver_version simplest;
    int kept = dialect == SEMVER_DIALECT_NPM && !flags
                   ? read_single_comparator(&simplest, text, length)
                   : 0;

    /* An alternative adds at most one interval of releases and two of pre-releases. */
    size_t alternatives = kept ? 1 : max_alternatives(text, length);
    char *source = NULL;
    semver_range *range = range_new(&source, 2 * alternatives, 4 * alternatives, length);
    if (!range)
        return semver__fail(error, ERR_MEMORY);
    if (length)
        memcpy(source, text, length);
    range->order = grammar->order;
    range->dialect = grammar;
    range->flags = flags;
    range->source = (semver_text){source, length};

    if (kept) {
        struct point low = point_of(&simplest);
        struct point high = point_beyond(&low, kept);

        /*
         * Copy member by member: copying a whole point that was just written stalls the processor.
         */
        range->releases.points[0] =
            (struct point){.major = low.major, .minor = low.minor, .patch = low.patch};
        range->releases.points[1] =
            (struct point){.major = high.major, .minor = high.minor, .patch = high.patch};
        range->releases.count = 2;
    } else {
        semver_status status = compile(range, scanner_of(source, length, error));

        if (status != SEMVER_OK) {
            semver_range_free(range);
            return status;
        }
    }
    range_prepare_matching(range);
    *out = range;
    return SEMVER_OK;
}
