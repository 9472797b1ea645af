/*
 * The algebra against brute force. Ranges use the numbers 0 to 2 and four pre-releases, and the
 * universe holds those and all their successors, so that no interval between two bounds is missed.
 */
#include "support/random.h"
#include "values.h"

enum {
    TAGS = 8,
    SIZE = 4 * 4 * 4 * TAGS,
};

/* In ascending order, as is the universe. */
static const char *const semver_tags[TAGS] = {"-0",     "-0.0", "-a",   "-a.0",
                                              "-a.0.0", "-b",   "-b.0", ""};
static const char *const sbt_tags[TAGS] = {"-0", "-0-0", "-a", "-a-0", "-a-0-0", "-b", "-b-0", ""};

static semver_version universe[SIZE];
static const char *const *tags;

struct sample {
    struct draft text;
    semver_dialect dialect;
    unsigned flags;
    semver_range *range;
    bool has[SIZE];
};

static void make_universe(const char *const *with_tags)
{
    tags = with_tags;
    for (int i = 0; i < SIZE; i++)
        universe[i] = *version(
            format("%d.%d.%d%s", i / TAGS / 16, i / TAGS / 4 % 4, i / TAGS % 4, tags[i % TAGS]));
}

static void add_operand(struct draft *draft, semver_dialect dialect, bool full)
{
    static const int bounding_tags[] = {0, 2, 3, 5};
    size_t parts = full || dialect == SEMVER_DIALECT_SALVE ? 3 : 1 + random_below(4);

    for (size_t i = 0; i < parts && i < 3; i++) {
        draft_append(draft, i ? "." : "");
        draft_append(draft, RANDOM_PICK("0", "1", "2"));
    }
    if (parts >= 3 && dialect != SEMVER_DIALECT_CMAKE && random_below(2))
        draft_append(draft, tags[bounding_tags[random_below(4)]]);
    else if (parts < 3 && dialect != SEMVER_DIALECT_CMAKE && !random_below(4))
        draft_append(draft, ".x");
}

static void add_alternative(struct draft *draft, semver_dialect dialect)
{
    if (dialect == SEMVER_DIALECT_CMAKE ||
        (dialect != SEMVER_DIALECT_STOIRIDH && !random_below(8))) {
        add_operand(draft, dialect, false);
        draft_append(draft, dialect == SEMVER_DIALECT_CMAKE ? RANDOM_PICK("...", "...<") : " - ");
        add_operand(draft, dialect, false);
        return;
    }
    for (size_t terms = 1 + random_below(2); terms--;) {
        draft_append(draft, dialect == SEMVER_DIALECT_SBT
                                ? RANDOM_PICK("", "<", "<=", ">", ">=")
                                : RANDOM_PICK("", "<", "<=", ">", ">=", "^", "~"));
        add_operand(draft, dialect, false);
        if (terms)
            draft_append(draft, dialect == SEMVER_DIALECT_STOIRIDH ? ", " : " ");
    }
}

static void draw(struct sample *sample, semver_dialect dialect, unsigned flags)
{
    bool has_union = dialect != SEMVER_DIALECT_STOIRIDH && dialect != SEMVER_DIALECT_CMAKE;

    *sample = (struct sample){.dialect = dialect, .flags = flags};
    for (size_t count = has_union ? 1 + random_below(3) : 1; count--;) {
        add_alternative(&sample->text, dialect);
        draft_append(&sample->text, count ? " || " : "");
    }
    if (semver_range_parse(&sample->range, NULL, TEXT(sample->text.text), dialect, flags))
        cr_assert_fail("cannot read '%s'", sample->text.text);
    for (int i = 0; i < SIZE; i++)
        sample->has[i] = semver_satisfies(&universe[i], sample->range);
}

/* Criterion's own assertions are too slow for a million of them. */
#define HOLDS(condition)                                                                           \
    do {                                                                                           \
        if (!(condition))                                                                          \
            cr_assert_fail("%s\na: '%s' (%d, %u)\nb: '%s' (%d, %u)", #condition, a->text.text,     \
                           a->dialect, a->flags, b->text.text, b->dialect, b->flags);              \
    } while (0)

static bool holds_exactly(const semver_range *set, const bool *expected)
{
    for (int i = 0; i < SIZE; i++)
        if (semver_satisfies(&universe[i], set) != expected[i])
            return false;
    return true;
}

/* Frees the text. */
static bool reads_back(char *text, semver_dialect dialect, unsigned flags, const semver_range *set,
                       const bool *expected)
{
    semver_range *again = NULL;
    bool equal = false;
    bool same = !semver_range_parse(&again, NULL, TEXT(text), dialect, flags) &&
                holds_exactly(again, expected) &&
                !semver_range_equal(&equal, NULL, NULL, set, again);

    semver_range_free(again);
    semver_string_free(text);
    return same && equal;
}

static void check_ends(const struct sample *a)
{
    const struct sample *b = a;
    int first = SIZE;
    int last = -1;
    semver_buffer end;

    for (int i = 0; i < SIZE; i++) {
        first = a->has[i] && first == SIZE ? i : first;
        last = a->has[i] ? i : last;
    }
    HOLDS(semver_range_is_empty(a->range) == (last < 0));
    HOLDS(semver_range_min(&end, a->range) == (last >= 0));
    HOLDS(last < 0 || semver_eq(&end.version, &universe[first]));

    semver_bound bound = semver_range_max(&end, a->range);
    HOLDS((bound == SEMVER_BOUND_EMPTY) == (last < 0) &&
          (bound == SEMVER_BOUND_NONE) == (last == SIZE - 1));
    HOLDS(bound != SEMVER_BOUND_INCLUSIVE || semver_eq(&end.version, &universe[last]));
    HOLDS(bound != SEMVER_BOUND_EXCLUSIVE || semver_eq(&end.version, &universe[last + 1]));
    for (int i = 0; i < SIZE; i++) {
        HOLDS(semver_range_above(&universe[i], a->range) == (last >= 0 && i > last));
        HOLDS(semver_range_below(&universe[i], a->range) == (last >= 0 && i < first));
    }
}

/* Explaining goes by the terms as written, so it also checks the normal form against them. */
static void check_text(const struct sample *a)
{
    const struct sample *b = a;
    char *text = NULL;

    HOLDS(!semver_range_render(&text, NULL, a->range));
    HOLDS(reads_back(text, a->dialect, a->flags, a->range, a->has));
    for (int round = 0; round < 8; round++) {
        size_t i = random_below(SIZE);

        HOLDS(!semver_range_explain(&text, NULL, &universe[i], a->range));
        HOLDS(*text && !strstr(text, "''") && (strstr(text, "satisfies") != NULL) == a->has[i]);
        semver_string_free(text);
    }
}

static void check_questions(const struct sample *a, const struct sample *b)
{
    bool meet = false;
    bool only_a = false;
    bool only_b = false;
    bool yes = false;
    semver_buffer witness;
    const semver_version *w = &witness.version;

    for (int i = 0; i < SIZE; i++) {
        meet = meet || (a->has[i] && b->has[i]);
        only_a = only_a || (a->has[i] && !b->has[i]);
        only_b = only_b || (!a->has[i] && b->has[i]);
    }
    HOLDS(!semver_range_intersects(&yes, &witness, NULL, a->range, b->range) && yes == meet);
    HOLDS(!yes || (semver_satisfies(w, a->range) && semver_satisfies(w, b->range)));
    HOLDS(!semver_range_subset(&yes, &witness, NULL, a->range, b->range) && yes == !only_a);
    HOLDS(yes || (semver_satisfies(w, a->range) && !semver_satisfies(w, b->range)));
    HOLDS(!semver_range_equal(&yes, &witness, NULL, a->range, b->range) &&
          yes == !(only_a || only_b));
    HOLDS(yes || semver_satisfies(w, a->range) != semver_satisfies(w, b->range));
}

static bool by_precedence(const struct sample *sample)
{
    return sample->flags ||
           (sample->dialect != SEMVER_DIALECT_NPM && sample->dialect != SEMVER_DIALECT_CMAKE);
}

static void check_combinations(const struct sample *a, const struct sample *b)
{
    unsigned flags = by_precedence(a) ? P : 0;
    bool expressible = a->dialect != SEMVER_DIALECT_SBT && by_precedence(a) == by_precedence(b);
    char *text = NULL;

    for (int is_union = 0; is_union < 2; is_union++) {
        semver_range *result = NULL;
        bool expected[SIZE];

        for (int i = 0; i < SIZE; i++)
            expected[i] = is_union ? a->has[i] || b->has[i] : a->has[i] && b->has[i];
        HOLDS(!(is_union ? semver_range_union : semver_range_intersection)(&result, NULL, a->range,
                                                                           b->range));
        HOLDS(holds_exactly(result, expected));
        HOLDS(!expressible || !semver_range_simplify(&text, NULL, result, flags));
        HOLDS(!expressible || reads_back(text, SEMVER_DIALECT_NPM, flags, result, expected));
        semver_range_free(result);
    }
    HOLDS(!expressible || !semver_range_simplify(&text, NULL, a->range, flags));
    HOLDS(!expressible || reads_back(text, SEMVER_DIALECT_NPM, flags, a->range, a->has));
}

static void check_pair(semver_dialect first, unsigned first_flags, semver_dialect second,
                       unsigned second_flags)
{
    struct sample a;
    struct sample b;

    draw(&a, first, first_flags);
    draw(&b, second, second_flags);
    check_ends(&a);
    check_text(&a);
    check_questions(&a, &b);
    check_combinations(&a, &b);
    semver_range_free(a.range);
    semver_range_free(b.range);
}

Test(properties, npm)
{
    random_seed(3);
    make_universe(semver_tags);
    for (int i = 0; i < 5000; i++)
        check_pair(SEMVER_DIALECT_NPM, 0, SEMVER_DIALECT_NPM, 0);
}

Test(properties, mixed_dialects_and_flags)
{
    static const semver_dialect dialects[] = {SEMVER_DIALECT_NPM, SEMVER_DIALECT_NPM,
                                              SEMVER_DIALECT_SALVE, SEMVER_DIALECT_STOIRIDH,
                                              SEMVER_DIALECT_CMAKE};

    random_seed(4);
    make_universe(semver_tags);
    for (int i = 0; i < 5000; i++)
        check_pair(dialects[i % 5], i / 25 % 2 ? P : 0, dialects[i / 5 % 5], i / 50 % 2 ? P : 0);
}

Test(properties, sbt)
{
    random_seed(5);
    make_universe(sbt_tags);
    for (int i = 0; i < 2000; i++)
        check_pair(SEMVER_DIALECT_SBT, 0, SEMVER_DIALECT_SBT, 0);
}
