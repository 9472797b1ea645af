/* From one version to the next: bump, truncate and npm's inc. */
#include <string.h>

#include "error.h"
#include "version/compare.h"
#include "writer.h"

semver_status semver_truncate(semver_version *out, semver_error *error,
                              const semver_version *version, semver_level level)
{
    semver_version cut = {.major = version->major};

    if (level < SEMVER_LEVEL_PATCH || level > SEMVER_LEVEL_PRERELEASE)
        return semver__fail(error, ERR_LEVEL);
    if (level != SEMVER_LEVEL_MAJOR)
        cut.minor = version->minor;
    if (level != SEMVER_LEVEL_MAJOR && level != SEMVER_LEVEL_MINOR)
        cut.patch = version->patch;
    if (level > SEMVER_LEVEL_MAJOR)
        cut.prerelease = version->prerelease;
    *out = cut;
    return SEMVER_OK;
}

semver_status semver_bump(semver_version *out, semver_error *error, const semver_version *version,
                          semver_level level)
{
    semver_version next;
    uint64_t *number = &next.patch;
    semver_part part = SEMVER_PART_PATCH;

    if (level == SEMVER_LEVEL_MAJOR) {
        number = &next.major;
        part = SEMVER_PART_MAJOR;
    } else if (level == SEMVER_LEVEL_MINOR) {
        number = &next.minor;
        part = SEMVER_PART_MINOR;
    } else if (level != SEMVER_LEVEL_PATCH) {
        return semver__fail(error, ERR_LEVEL);
    }
    TRY(semver_truncate(&next, error, version, level));
    if (*number == UINT64_MAX)
        return semver__fail_at(error, ERR_STEP_OVERFLOW, (struct error_location){.part = part});
    ++*number;
    *out = next;
    return SEMVER_OK;
}

/* The lowest release of that level above `version`: for 1.3.0-rc.1 the minor one is 1.3.0. */
static semver_status next_release(semver_version *out, semver_error *error,
                                  const semver_version *version, semver_level level)
{
    TRY(semver_truncate(out, error, version, level));
    return semver_gt(out, version) ? SEMVER_OK : semver_bump(out, error, version, level);
}

static void write_base(struct writer *out, semver_base base)
{
    if (out->length)
        semver__write(out, ".");
    semver__write(out, base == SEMVER_BASE_ONE ? "1" : "0");
}

/* Adds one digit by digit, since a pre-release number has no limit of its own. */
static void write_plus_one(struct writer *out, semver_text digits)
{
    size_t kept = digits.length;

    while (kept && digits.data[kept - 1] == '9')
        kept--;
    if (kept) {
        semver__write_bytes(out, digits.data, kept - 1);
        semver__write_number(out, (uint64_t)(digits.data[kept - 1] - '0') + 1);
    } else {
        semver__write(out, "1");
    }
    for (; kept < digits.length; kept++)
        semver__write(out, "0");
}

/* Writes the pre-release with its last number raised, or with one added. True if it had one. */
static bool write_counted_up(struct writer *out, semver_text prerelease, semver_base base)
{
    semver_text last = {0};
    semver_identifier identifier;

    for (semver_text rest = prerelease; semver_identifier_next(&identifier, &rest);)
        if (identifier.numeric)
            last = identifier.text;
    if (!last.data) {
        semver__write_bytes(out, prerelease.data, prerelease.length);
        write_base(out, base);
        return false;
    }

    size_t before = (size_t)(last.data - prerelease.data);
    semver__write_bytes(out, prerelease.data, before);
    write_plus_one(out, last);
    semver__write_bytes(out, last.data + last.length, prerelease.length - before - last.length);
    return true;
}

/* Whether the pre-release is `identifier` followed by a number, so that its count goes on. */
static bool continues(semver_text prerelease, semver_text identifier)
{
    semver_identifier next;

    return !semver__compare_common(&prerelease, &identifier, '.') &&
           semver_identifier_next(&next, &prerelease) && next.numeric;
}

static bool same_identifiers(semver_text a, semver_text b)
{
    return a.length && !semver__compare_common(&a, &b, '.') && !a.data && !b.data;
}

static semver_status write_next_prerelease(struct writer *out, semver_error *error,
                                           semver_text prerelease,
                                           const semver_inc_options *options)
{
    semver_text identifier = options->identifier;
    bool numbered = options->base != SEMVER_BASE_NONE;

    if (!identifier.length && !numbered)
        return semver__fail(error, ERR_NO_IDENTIFIER);
    TRY(semver_set(&(semver_version){0}, error, SEMVER_PART_PRERELEASE, identifier.data,
                   identifier.length));

    if (!write_counted_up(out, prerelease, options->base) && !numbered &&
        same_identifiers(prerelease, identifier))
        return semver__fail(error, ERR_SAME_IDENTIFIER);
    if (identifier.length && !continues((semver_text){out->data, out->length}, identifier)) {
        *out = semver__writer(out->data, out->size);
        semver__write_bytes(out, identifier.data, identifier.length);
        if (numbered)
            write_base(out, options->base);
    }
    return SEMVER_OK;
}

/* The numbers of the result, and the pre-release to count on from. */
static semver_status next_numbers(semver_version *out, semver_error *error,
                                  const semver_version *version, semver_level level)
{
    switch (level) {
    case SEMVER_LEVEL_PATCH:
    case SEMVER_LEVEL_MINOR:
    case SEMVER_LEVEL_MAJOR:
        return next_release(out, error, version, level);
    case SEMVER_LEVEL_PREPATCH:
        return semver_bump(out, error, version, SEMVER_LEVEL_PATCH);
    case SEMVER_LEVEL_PREMINOR:
        return semver_bump(out, error, version, SEMVER_LEVEL_MINOR);
    case SEMVER_LEVEL_PREMAJOR:
        return semver_bump(out, error, version, SEMVER_LEVEL_MAJOR);
    case SEMVER_LEVEL_PRERELEASE:
        if (semver_is_prerelease(version))
            return semver_truncate(out, error, version, level);
        return semver_bump(out, error, version, SEMVER_LEVEL_PATCH);
    case SEMVER_LEVEL_RELEASE:
        if (semver_is_prerelease(version))
            return semver_truncate(out, error, version, SEMVER_LEVEL_PATCH);
        return semver__fail(error, ERR_NOT_PRERELEASE);
    default:
        return semver__fail(error, ERR_LEVEL);
    }
}

semver_status semver_inc(semver_buffer *out, semver_error *error, const semver_version *version,
                         semver_level level, const semver_inc_options *options)
{
    static const semver_inc_options defaults;
    char prerelease[sizeof out->text];
    semver_version next = {0};

    if (!options)
        options = &defaults;
    if (options->base > SEMVER_BASE_NONE ||
        memcmp(options->reserved, defaults.reserved, sizeof defaults.reserved) != 0)
        return semver__fail(error, ERR_FLAGS);
    if (version->prerelease.length > SEMVER_VERSION_MAX)
        return semver__fail(error, ERR_VERSION_TOO_LONG);
    TRY(next_numbers(&next, error, version, level));
    if (level >= SEMVER_LEVEL_PREPATCH && level <= SEMVER_LEVEL_PRERELEASE) {
        struct writer writer = semver__writer(prerelease, sizeof prerelease);

        TRY(write_next_prerelease(&writer, error, next.prerelease, options));
        next.prerelease = (semver_text){prerelease, writer.length};
    }
    TRY(semver_set(&next, error, SEMVER_PART_BUILD, options->build.data, options->build.length));
    return semver_copy(out, error, &next);
}
