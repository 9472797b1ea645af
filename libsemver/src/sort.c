/*
 * Real version numbers are small, so all three fit in one integer key that a radix sort can order
 * without comparing. Only versions with equal keys are left to qsort().
 */
#include <stdlib.h>

#include "dialects/dialect.h"

enum {
    DIGIT_BITS = 11,
    DIGIT_VALUES = 1 << DIGIT_BITS,
    FEW = 64, /* below this, setting up the radix sort costs more than it saves */
};

struct entry {
    uint64_t key;
    const semver_version *version;
};

static int compare_entries(const struct entry *a, const struct entry *b, char order)
{
    return semver__compare_build(a->version, b->version, order);
}

static int by_semver_order(const void *a, const void *b)
{
    return compare_entries(a, b, ORDER_SEMVER);
}

static int by_sbt_order(const void *a, const void *b)
{
    return compare_entries(a, b, ORDER_SBT);
}

static unsigned bit_width(uint64_t number)
{
    unsigned width = 0;

    for (; number; number >>= 1)
        width++;
    return width;
}

/*
 * Returns the width of the keys, or 0 with all keys equal if the numbers do not fit. The low bits
 * are 0 for a pre-release, 1 for a plain release and 2 for a release with metadata.
 */
static unsigned make_keys(struct entry *entries, const semver_version *versions, size_t count)
{
    uint64_t majors = 0;
    uint64_t minors = 0;
    uint64_t patches = 0;

    for (size_t i = 0; i < count; i++) {
        majors |= versions[i].major;
        minors |= versions[i].minor;
        patches |= versions[i].patch;
    }

    unsigned minor_shift = 2 + bit_width(patches);
    unsigned major_shift = minor_shift + bit_width(minors);
    unsigned width = major_shift + bit_width(majors);
    bool usable = count >= FEW && width < 64;

    for (size_t i = 0; i < count; i++) {
        const semver_version *version = &versions[i];
        uint64_t kind = semver_is_prerelease(version) ? 0 : 1 + (version->build.length != 0);

        entries[i] = (struct entry){0, version};
        if (usable)
            entries[i].key = version->major << major_shift | version->minor << minor_shift |
                             version->patch << 2 | kind;
    }
    return usable ? width : 0;
}

/* Returns whichever of the two arrays ends up sorted. */
static struct entry *sort_by_key(struct entry *from, struct entry *to, size_t count, unsigned width)
{
    for (unsigned shift = 0; shift < width; shift += DIGIT_BITS) {
        size_t starts[DIGIT_VALUES + 1] = {0};

        for (size_t i = 0; i < count; i++)
            starts[(from[i].key >> shift) % DIGIT_VALUES + 1]++;
        for (size_t digit = 1; digit < DIGIT_VALUES; digit++)
            starts[digit] += starts[digit - 1];
        for (size_t i = 0; i < count; i++)
            to[starts[(from[i].key >> shift) % DIGIT_VALUES]++] = from[i];

        struct entry *sorted = to;
        to = from;
        from = sorted;
    }
    return from;
}

static void sort_ties(struct entry *entries, size_t count, char order)
{
    for (size_t first = 0, last = 0; first < count; first = last) {
        while (last < count && entries[last].key == entries[first].key)
            last++;
        if (last - first > 1 && entries[first].key % 4 != 1)
            qsort(entries + first, last - first, sizeof *entries,
                  order == ORDER_SBT ? by_sbt_order : by_semver_order);
    }
}

/* Moves each version to its entry's place, one cycle of the permutation at a time. */
static void rearrange(semver_version *versions, struct entry *entries, size_t count)
{
    for (size_t first = 0; first < count; first++) {
        if (!entries[first].version)
            continue;

        semver_version held = versions[first];
        for (size_t to = first;;) {
            size_t from = (size_t)(entries[to].version - versions);

            entries[to].version = NULL;
            versions[to] = from == first ? held : versions[from];
            if (from == first)
                break;
            to = from;
        }
    }
}

static void reverse(struct entry *entries, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        struct entry held = entries[i];

        entries[i] = entries[count - 1 - i];
        entries[count - 1 - i] = held;
    }
}

semver_status semver_sort(semver_version *versions, semver_error *error, size_t count,
                          semver_dialect dialect, unsigned flags)
{
    const struct dialect *grammar = NULL;

    TRY(semver__dialect_for(&grammar, error, dialect, 0));
    if (flags & ~SEMVER_DESCENDING)
        return semver__fail(error, FAULT_FLAGS);
    if (count < 2)
        return SEMVER_OK;

    struct entry *entries = malloc(2 * count * sizeof *entries);
    if (!entries)
        return semver__fail(error, FAULT_MEMORY);

    unsigned width = make_keys(entries, versions, count);
    struct entry *sorted = sort_by_key(entries, entries + count, count, width);
    sort_ties(sorted, count, grammar->order);
    if (flags & SEMVER_DESCENDING)
        reverse(sorted, count);
    rearrange(versions, sorted, count);
    free(entries);
    return SEMVER_OK;
}
