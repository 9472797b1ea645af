/* A version as package managers must have it, if they are to sort it as SemVer does. */
#include <string.h>

#include "allocate.h"
#include "scan.h"
#include "version/format.h"

enum {
    DOCKER_TAG_MAX = 128
};

static void skip(semver_text *rest, size_t count)
{
    *rest = (semver_text){rest->data + count, rest->length - count};
}

/* Takes `word`, which is in lower case, off the front of `rest`, ignoring case. */
static bool take(semver_text *rest, const char *word)
{
    size_t length = strlen(word);

    for (size_t i = 0; i < length; i++)
        if (i == rest->length || (rest->data[i] | 0x20) != word[i])
            return false;
    skip(rest, length);
    return true;
}

/* Takes `lead` and a number, or nothing. The number is given without the zeros that lead it. */
static bool take_number(semver_text *out, semver_text *rest, const char *lead)
{
    semver_text ahead = *rest;
    size_t length = 0;

    if (!take(&ahead, lead))
        return false;
    while (ahead.length > 1 && *ahead.data == '0' && is_digit(ahead.data[1]))
        skip(&ahead, 1);
    while (length < ahead.length && is_digit(ahead.data[length]))
        length++;
    if (!length)
        return false;
    *out = (semver_text){ahead.data, length};
    skip(&ahead, length);
    *rest = ahead;
    return true;
}

static void write_text(struct writer *out, const char *lead, semver_text text)
{
    semver__write(out, lead);
    semver__write_bytes(out, text.data, text.length);
}

/* To dpkg, rpm and pip, a hyphen means something else, and so does a trailing separator. */
static semver_status write_dotted(struct writer *out, semver_error *error, const char *lead,
                                  semver_text text)
{
    size_t before = out->length;

    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == '-' || text.data[i] == '.') {
            lead = out->length > before ? "." : lead;
        } else {
            write_text(out, lead, (semver_text){text.data + i, 1});
            lead = "";
        }
    }
    return text.length && out->length == before ? semver__fail(error, ERR_ONLY_HYPHENS) : SEMVER_OK;
}

static semver_status write_debian(struct writer *out, semver_error *error, const void *context)
{
    const semver_version *version = context;

    semver__write_version(out, version, SEMVER_PART_PRIMARY);
    TRY(write_dotted(out, error, "~", version->prerelease));
    return write_dotted(out, error, "+", version->build);
}

/*
 * rpm sorts a number above a word, so a second '~' keeps "0.dev" below "alpha". It takes '+' for a
 * dot, which would lift "rc.1+dirty" above "rc.1.dev.5"; after '^' it stays below.
 */
static semver_status write_rpm(struct writer *out, semver_error *error, const void *context)
{
    const semver_version *version = context;
    bool is_numbered = semver_is_prerelease(version) && is_digit(*version->prerelease.data);

    semver__write_version(out, version, SEMVER_PART_PRIMARY);
    TRY(write_dotted(out, error, is_numbered ? "~~" : "~", version->prerelease));
    return write_dotted(out, error, "^", version->build);
}

/* "alpha.1", "beta" or "rc1", and what `git semver describe` adds to those. */
static bool write_python_stage(struct writer *out, semver_text rest)
{
    const char *stage = take(&rest, "alpha") ? "a" : take(&rest, "beta") ? "b" : "rc";
    semver_text number;

    if (*stage == 'r' && !take(&rest, "rc"))
        return false;
    semver__write(out, stage);
    /* Python reads "b" as "b0", but "beta" comes before "beta.0". */
    if (!rest.length) {
        semver__write(out, "0.dev0");
        return true;
    }

    bool has_dot = take_number(&number, &rest, ".");
    if (!has_dot && !take_number(&number, &rest, "") && !take_number(&number, &rest, "-"))
        return false;
    write_text(out, "", number);
    /* "rc1.dev5" would come before rc1, not after it. */
    if (take_number(&number, &rest, has_dot ? ".dev." : ".0.dev."))
        write_text(out, ".post0.dev", number);
    return !rest.length;
}

static bool write_python_prerelease(struct writer *out, semver_text rest)
{
    semver_text distance = {"0", 1};

    if (!take(&rest, "0"))
        return write_python_stage(out, rest);
    take_number(&distance, &rest, ".dev.");
    write_text(out, ".dev", distance);
    return !rest.length;
}

static semver_status write_pep440(struct writer *out, semver_error *error, const void *context)
{
    const semver_version *version = context;

    semver__write_version(out, version, SEMVER_PART_PRIMARY);
    if (semver_is_prerelease(version) && !write_python_prerelease(out, version->prerelease))
        return semver__fail(error, ERR_NOT_IN_PEP440);
    return write_dotted(out, error, "+", version->build);
}

static semver_status write_docker(struct writer *out, semver_error *error, const void *context)
{
    const semver_version *version = context;

    semver__write_version(out, version, SEMVER_PART_RELEASE);
    if (version->build.length)
        write_text(out, "_", version->build);
    return out->length > DOCKER_TAG_MAX ? semver__fail(error, ERR_TOO_LONG_FOR_DOCKER) : SEMVER_OK;
}

static const struct {
    const char *name;
    semver_status (*write)(struct writer *out, semver_error *error, const void *version);
} forms[] = {
    [SEMVER_FORM_DEBIAN] = {"debian", write_debian},
    [SEMVER_FORM_RPM] = {"rpm", write_rpm},
    [SEMVER_FORM_PEP440] = {"pep440", write_pep440},
    [SEMVER_FORM_DOCKER] = {"docker", write_docker},
};

const char *semver_form_name(semver_form form)
{
    return (size_t)form < sizeof forms / sizeof *forms ? forms[form].name : NULL;
}

semver_status semver_convert(char **out, semver_error *error, const semver_version *version,
                             semver_form form)
{
    if (!semver_form_name(form))
        return semver__fail(error, ERR_FORM);
    return semver__write_string(out, error, forms[form].write, version);
}
