#include "version/parse.h"

static semver_part last_part(const semver_version *version)
{
    if (version->build.length)
        return SEMVER_PART_BUILD;
    return version->prerelease.length ? SEMVER_PART_PRERELEASE : SEMVER_PART_PRIMARY;
}

static semver_status read_version(semver_version *out, struct scanner *s, unsigned allow,
                                  bool padded)
{
    struct partial partial;

    if (s->start == s->end)
        return semver__fail(s->error, ERR_EMPTY_VERSION);
    TRY(semver__scan_partial(s, &partial, allow));

    struct scanner rest = *s;
    if (padded)
        scan_spaces(&rest);
    if (!scan_done(&rest))
        return semver__scan_fail(s, ERR_UNEXPECTED_AFTER, last_part(&partial.version));
    *out = partial.version;
    return SEMVER_OK;
}

semver_status semver__read_strict(semver_version *out, struct scanner *s, unsigned flags)
{
    (void)flags;
    return read_version(out, s, 0, false);
}

semver_status semver__read_short(semver_version *out, struct scanner *s, unsigned flags)
{
    (void)flags;
    return read_version(out, s, ALLOW_SHORT | ALLOW_ZEROS, false);
}

semver_status semver__read_npm(semver_version *out, struct scanner *s, unsigned flags)
{
    if (flags & SEMVER_LOOSE) {
        while (scan_take(s, 'v') || scan_take(s, '=') || scan_spaces(s))
            continue;
        return read_version(out, s, ALLOW_ZEROS | ALLOW_LOOSE_PRE, true);
    }
    scan_spaces(s);
    scan_take(s, 'v');
    return read_version(out, s, 0, true);
}

NOT_INLINE static semver_status parse_any(semver_version *out, semver_error *error,
                                          const char *text, size_t length)
{
    struct scanner s = scanner_of(text, length, error);

    TRY(scan_check_length(&s));
    return semver__read_strict(out, &s, 0);
}

semver_status semver_parse(semver_version *out, semver_error *error, const char *text,
                           size_t length)
{
    return read_small_version(out, text, length) ? SEMVER_OK : parse_any(out, error, text, length);
}

semver_status semver_clean(semver_version *out, semver_error *error, const char *text,
                           size_t length, unsigned flags)
{
    struct scanner s = scanner_of(text, length, error);

    if (flags & ~SEMVER_LOOSE)
        return semver__fail(error, ERR_FLAGS);
    TRY(scan_check_length(&s));
    scan_spaces(&s);
    while (scan_take(&s, 'v') || scan_take(&s, '='))
        continue;
    TRY(semver__read_npm(out, &s, flags));
    out->build = (semver_text){0};
    return SEMVER_OK;
}
