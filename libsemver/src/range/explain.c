/* Why a version is in a range or not, in the range's own terms. */
#include "allocate.h"
#include "range/range.h"
#include "version/format.h"

struct question {
    const semver_range *range;
    const semver_version *version;
};

/* The range is read twice: to find an alternative that admits the version, then to write. */
struct explainer {
    struct sink sink;
    struct question question;
    struct writer *out;
    size_t alternative;
    size_t admitting; /* SIZE_MAX until one is found */

    /* The state of the current alternative. */
    size_t terms;
    bool excluded;
    bool named;
};

static void write_subject(const struct explainer *explainer, const char *predicate)
{
    if (explainer->out->length)
        semver__write(explainer->out, "\n");
    semver__write_version(explainer->out, explainer->question.version, SEMVER_PART_FULL);
    semver__write(explainer->out, predicate);
}

static void write_exclusion(const struct explainer *explainer, const struct term *term,
                            bool too_low)
{
    /* By whether the version is too low, then whether the bound is just above a version. */
    static const char *const phrases[2][2] = {{"it is not below ", "it is above "},
                                              {"it is below ", "it is not above "}};
    const struct partial *written = !too_low && term->infix ? &term->last : &term->first;
    struct point bound = too_low ? term->low : term->high;
    struct point after = point_after(&written->version);
    char order = explainer->question.range->order;
    bool just_above = written->numbers == 3 && !point_compare(&bound, &after, order);

    write_subject(explainer, " fails '");
    semver__write_term(explainer->out, term);
    semver__write(explainer->out, "': ");
    if (just_above)
        bound = point_of(&written->version);
    if (bound.infinite || (!too_low && !point_compare(&bound, &POINT_FIRST, order))) {
        semver__write(explainer->out, "it admits no version");
        return;
    }
    /* A release is below X.Y.Z-0 just when it is below X.Y.Z, which reads better. */
    if (!semver_is_prerelease(explainer->question.version) && !just_above &&
        point_is_first_prerelease(&bound))
        bound = point_release(bound);
    semver__write(explainer->out, phrases[too_low][just_above]);
    semver__write_point(explainer->out, &bound, order);
    semver__write(explainer->out, too_low ? ", the lower bound" : ", the upper bound");
}

static bool names_prerelease_of(const struct partial *partial, const struct point *point)
{
    struct point named = point_of(&partial->version);

    return partial->numbers == 3 && point_is_prerelease(&named) &&
           !point_compare_numbers(&named, point);
}

static void check_term(struct sink *sink, const struct term *term)
{
    struct explainer *explainer = (struct explainer *)sink;
    struct point point = point_of(explainer->question.version);
    char order = explainer->question.range->order;
    bool too_low = point_compare(&point, &term->low, order) < 0;

    if (names_prerelease_of(&term->first, &point) ||
        (term->infix && names_prerelease_of(&term->last, &point)))
        explainer->named = true;
    if (!explainer->excluded && (too_low || point_compare(&point, &term->high, order) >= 0)) {
        explainer->excluded = true;
        write_exclusion(explainer, term, too_low);
    }
}

static void check_alternative(struct sink *sink)
{
    struct explainer *explainer = (struct explainer *)sink;
    const semver_range *range = explainer->question.range;
    const semver_version *version = explainer->question.version;
    enum prerelease_rule rule = dialect_prerelease_rule(range->dialect, range->flags);

    if (!explainer->excluded && semver_is_prerelease(version) &&
        rule != PRERELEASES_BY_PRECEDENCE && !explainer->named) {
        write_subject(explainer, " is within the bounds, but is a pre-release");
        if (rule == PRERELEASES_IF_NAMED) {
            semver__write(explainer->out, ", and no comparator names a pre-release of ");
            semver__write_version(explainer->out, version, SEMVER_PART_PRIMARY);
        }
    } else if (!explainer->excluded && explainer->admitting == SIZE_MAX) {
        explainer->admitting = explainer->alternative;
    }
    explainer->alternative++;
    explainer->excluded = explainer->named = false;
}

static void quote_term(struct sink *sink, const struct term *term)
{
    struct explainer *explainer = (struct explainer *)sink;

    if (explainer->alternative != explainer->admitting)
        return;
    if (explainer->terms++)
        semver__write(explainer->out, explainer->question.range->dialect->conjunction);
    semver__write_term(explainer->out, term);
}

static void count_alternative(struct sink *sink)
{
    ((struct explainer *)sink)->alternative++;
}

static semver_status explain(struct writer *out, semver_error *error, const void *context)
{
    const struct question *question = context;
    bool satisfied = semver_satisfies(question->version, question->range);
    struct writer nowhere = semver__writer(NULL, 0);
    struct explainer explainer = {.sink = {check_term, check_alternative},
                                  .question = *question,
                                  .out = out,
                                  .admitting = SIZE_MAX};

    (void)error;
    if (!question->range->dialect) {
        write_subject(&explainer, satisfied ? " is in the range" : " is not in the range");
        return SEMVER_OK;
    }
    if (satisfied)
        explainer.out = &nowhere;
    semver__range_replay(question->range, &explainer.sink);
    if (satisfied) {
        explainer.sink = (struct sink){quote_term, count_alternative};
        explainer.out = out;
        explainer.alternative = 0;
        write_subject(&explainer, " satisfies '");
        semver__range_replay(question->range, &explainer.sink);
        semver__write(out, "'");
    }
    return SEMVER_OK;
}

semver_status semver_range_explain(char **out, semver_error *error, const semver_version *version,
                                   const semver_range *range)
{
    return semver__write_string(out, error, explain, &(struct question){range, version});
}
