#include "term/term.h"

#include "version/format.h"

static struct point lowered_if(struct point point, bool lower)
{
    return lower ? point_floor(point) : point;
}

/* Returns the point where the versions that `partial` stands for begin. */
static struct point start_of(const struct partial *partial, bool at_prerelease)
{
    if (partial->numbers == 0)
        return POINT_FIRST;
    if (partial->numbers == 3)
        return point_of(&partial->version);
    return lowered_if(point_release(point_of(&partial->version)), at_prerelease);
}

/* Returns the point where the versions that `partial` stands for end. */
static struct point end_of(const struct partial *partial, bool at_prerelease)
{
    struct point point = point_of(&partial->version);

    if (partial->numbers == 3)
        return point_after(&partial->version);
    return lowered_if(point_beyond(&point, partial->numbers), at_prerelease);
}

static int numbers_kept(const struct term *term)
{
    int kept = op_numbers_kept(term->op, &term->first.version);

    return kept < term->first.numbers ? kept : term->first.numbers;
}

void semver__term_bound(struct term *term, unsigned style)
{
    const struct partial *first = &term->first;

    term->low = POINT_FIRST;
    term->high = POINT_INFINITE;
    switch (term->op) {
    case OP_LESS:
        term->high = start_of(first, style & BELOW_PRERELEASE);
        break;
    case OP_LESS_EQUAL:
        term->high = end_of(first, style & UP_TO_PRERELEASE);
        break;
    case OP_GREATER:
        term->low = end_of(first, style & ABOVE_PRERELEASE);
        break;
    case OP_GREATER_EQUAL:
        term->low = start_of(first, style & FROM_PRERELEASE);
        break;
    case OP_EQUAL:
        term->low = start_of(first, style & FROM_PRERELEASE);
        term->high = end_of(term->infix ? &term->last : first, style & UP_TO_PRERELEASE);
        break;
    case OP_TILDE:
    case OP_CARET:
        term->low = start_of(first, style & FROM_PRERELEASE);
        term->high =
            lowered_if(point_beyond(&term->low, numbers_kept(term)), style & UP_TO_PRERELEASE);
        break;
    }
}

static void write_partial(struct writer *out, const struct partial *partial)
{
    if (partial->numbers == 3) {
        semver__write_version(out, &partial->version, SEMVER_PART_FULL);
        return;
    }
    for (int i = 0; i < partial->written; i++) {
        if (i)
            semver__write(out, ".");
        if (i < partial->numbers)
            semver__write_number(out, i ? partial->version.minor : partial->version.major);
        else
            semver__write(out, partial->written == 1 ? "*" : "x");
    }
}

void semver__write_term(struct writer *out, const struct term *term)
{
    static const char *const symbols[] = {
        [OP_EQUAL] = "",           [OP_LESS] = "<",  [OP_LESS_EQUAL] = "<=", [OP_GREATER] = ">",
        [OP_GREATER_EQUAL] = ">=", [OP_TILDE] = "~", [OP_CARET] = "^",
    };

    semver__write(out, symbols[term->op]);
    write_partial(out, &term->first);
    if (term->infix) {
        semver__write(out, term->infix);
        write_partial(out, &term->last);
    }
}
