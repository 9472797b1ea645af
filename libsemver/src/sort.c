/*
 * Most versions are releases with small numbers and no metadata. Such a version fits one integer
 * key, so the keys alone are radix-sorted and unpacked again. The other versions go through
 * qsort(), and the two lists are merged.
 */
#include <stdlib.h>

#include "dialects/dialect.h"

enum {
    NUMBER_BITS = 21,
    DIGIT_BITS = 11,
    DIGIT_VALUES = 1 << DIGIT_BITS,
    FEW = 64, /* below this, setting up the radix sort costs more than it saves */
};

/* Keys are as narrow as the list allows, since each digit is a pass over it. */
struct layout {
    size_t count;
    unsigned minor_shift;
    unsigned major_shift;
    unsigned width;
};

static int by_semver_order(const void *a, const void *b)
{
    return semver__compare_build(a, b, ORDER_SEMVER);
}

static int by_sbt_order(const void *a, const void *b)
{
    return semver__compare_build(a, b, ORDER_SBT);
}

static bool has_key(const semver_version *version)
{
    return !((version->major | version->minor | version->patch) >> NUMBER_BITS |
             version->prerelease.length | version->build.length);
}

static unsigned bit_width(uint64_t number)
{
    unsigned width = 0;

    for (; number; number >>= 1)
        width++;
    return width;
}

static struct layout lay_out(const semver_version *versions, size_t count)
{
    struct layout layout = {0};
    semver_version bits = {0};

    for (size_t i = 0; i < count; i++) {
        if (has_key(&versions[i])) {
            bits.major |= versions[i].major;
            bits.minor |= versions[i].minor;
            bits.patch |= versions[i].patch;
            layout.count++;
        }
    }
    layout.minor_shift = bit_width(bits.patch);
    layout.major_shift = layout.minor_shift + bit_width(bits.minor);
    layout.width = layout.major_shift + bit_width(bits.major);
    return layout;
}

static uint64_t pack(const semver_version *version, const struct layout *layout)
{
    return version->major << layout->major_shift | version->minor << layout->minor_shift |
           version->patch;
}

static semver_version unpack(uint64_t key, const struct layout *layout)
{
    return (semver_version){
        .major = key >> layout->major_shift,
        .minor = (key & ((UINT64_C(1) << layout->major_shift) - 1)) >> layout->minor_shift,
        .patch = key & ((UINT64_C(1) << layout->minor_shift) - 1),
    };
}

/* Returns whichever of the two arrays ends up sorted. */
static const uint64_t *sort_keys(uint64_t *from, uint64_t *to, const struct layout *layout)
{
    for (unsigned shift = 0; shift < layout->width; shift += DIGIT_BITS) {
        size_t starts[DIGIT_VALUES + 1] = {0};

        for (size_t i = 0; i < layout->count; i++)
            starts[(from[i] >> shift) % DIGIT_VALUES + 1]++;
        for (size_t digit = 1; digit < DIGIT_VALUES; digit++)
            starts[digit] += starts[digit - 1];
        for (size_t i = 0; i < layout->count; i++)
            to[starts[(from[i] >> shift) % DIGIT_VALUES]++] = from[i];

        uint64_t *sorted = to;
        to = from;
        from = sorted;
    }
    return from;
}

/*
 * `versions` starts with the sorted keyless versions. Merging from the top never overwrites them.
 */
static void merge_keys(semver_version *versions, size_t others, const uint64_t *keys,
                       const struct layout *layout)
{
    for (size_t left = layout->count; left; left--) {
        semver_version version = unpack(keys[left - 1], layout);

        for (; others && semver_compare_build(&versions[others - 1], &version) > 0; others--)
            versions[left + others - 1] = versions[others - 1];
        versions[left + others - 1] = version;
    }
}

static void reverse(semver_version *versions, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        semver_version held = versions[i];

        versions[i] = versions[count - 1 - i];
        versions[count - 1 - i] = held;
    }
}

semver_status semver_sort(semver_version *versions, size_t count, semver_error *error,
                          semver_dialect dialect, unsigned flags)
{
    const struct dialect *grammar = &semver__npm;

    TRY(semver__dialect_for(&grammar, error, dialect, 0));
    if (flags & ~SEMVER_DESCENDING)
        return semver__fail(error, ERR_FLAGS);

    struct layout layout = lay_out(versions, count);
    uint64_t *keys = NULL;
    size_t others = count;
    if (layout.count >= FEW) {
        keys = malloc(2 * layout.count * sizeof *keys);
        if (!keys)
            return semver__fail(error, ERR_MEMORY);
        others = layout.count = 0;
        for (size_t i = 0; i < count; i++) {
            if (has_key(&versions[i]))
                keys[layout.count++] = pack(&versions[i], &layout);
            else
                versions[others++] = versions[i];
        }
    }
    if (others)
        qsort(versions, others, sizeof *versions,
              grammar->order == ORDER_SBT ? by_sbt_order : by_semver_order);
    if (keys)
        merge_keys(versions, others, sort_keys(keys, keys + layout.count, &layout), &layout);
    if (flags & SEMVER_DESCENDING)
        reverse(versions, count);
    free(keys);
    return SEMVER_OK;
}
