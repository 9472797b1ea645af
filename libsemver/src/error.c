#include "error.h"

#include "writer.h"

/* In a message, %p stands for the part and %b for the byte. */
static const struct {
    semver_status kind;
    const char *message;
} errors[] = {
    [ERR_EMPTY_VERSION] = {SEMVER_ERROR_SYNTAX, "the text is empty"},
    [ERR_MISSING_NUMBER] = {SEMVER_ERROR_SYNTAX, "missing %p number"},
    [ERR_EXPECTED_NUMBER] = {SEMVER_ERROR_SYNTAX, "expected the %p number, found %b"},
    [ERR_LEADING_ZERO] = {SEMVER_ERROR_LEADING_ZERO, "leading zero in %p version"},
    [ERR_NUMBER_OVERFLOW] = {SEMVER_ERROR_OVERFLOW,
                             "%p number is too large: the limit is 18446744073709551615"},
    [ERR_STEP_OVERFLOW] = {SEMVER_ERROR_OVERFLOW,
                           "%p number would overflow: the limit is 18446744073709551615"},
    [ERR_EMPTY_IDENTIFIER] = {SEMVER_ERROR_SYNTAX, "empty identifier in %p"},
    [ERR_UNEXPECTED_AFTER] = {SEMVER_ERROR_SYNTAX, "unexpected %b after %p"},
    [ERR_FOURTH_NUMBER] = {SEMVER_ERROR_SYNTAX, "more than three numbers"},
    [ERR_VERSION_TOO_LONG] = {SEMVER_ERROR_TOO_LONG,
                              "version is longer than the limit of 1024 bytes (1 KiB)"},
    [ERR_NO_NUMBER] = {SEMVER_ERROR_SYNTAX, "no number in the text"},
    [ERR_EPOCH] = {SEMVER_ERROR_SYNTAX, "a package epoch (N:) has no place in a version"},
    [ERR_UNCLEAR_SUFFIX] = {SEMVER_ERROR_SYNTAX,
                            "cannot tell what the text after the %p number means"},

    [ERR_NOT_PRERELEASE] = {SEMVER_ERROR_NO_RESULT, "it is not a pre-release"},
    [ERR_NO_IDENTIFIER] = {SEMVER_ERROR_NO_RESULT,
                           "a pre-release without a number needs an identifier"},
    [ERR_SAME_IDENTIFIER] = {SEMVER_ERROR_NO_RESULT,
                             "it has that identifier already, and no number to raise"},

    [ERR_ONLY_HYPHENS] = {SEMVER_ERROR_NO_RESULT,
                          "its pre-release or metadata is nothing but hyphens"},
    [ERR_NOT_IN_PEP440] = {SEMVER_ERROR_NO_RESULT,
                           "Python has only the pre-releases alpha, beta and rc, with one number"},
    [ERR_TOO_LONG_FOR_DOCKER] = {SEMVER_ERROR_NO_RESULT,
                                 "the tag of an image has at most 128 characters"},

    [ERR_RANGE_TOO_LONG] = {SEMVER_ERROR_TOO_LONG,
                            "range is longer than the limit of 65536 bytes (64 KiB)"},
    [ERR_EXPECTED_VERSION] = {SEMVER_ERROR_SYNTAX, "expected a version, found %b"},
    [ERR_MISSING_VERSION] = {SEMVER_ERROR_SYNTAX, "missing version"},
    [ERR_UNEXPECTED_IN_RANGE] = {SEMVER_ERROR_SYNTAX, "unexpected %b after a version"},
    [ERR_NUMBER_AFTER_WILDCARD] = {SEMVER_ERROR_SYNTAX, "a number cannot follow a wildcard"},
    [ERR_SHORT_PRERELEASE] = {SEMVER_ERROR_SYNTAX,
                              "a pre-release needs all three numbers, and a hyphen range needs "
                              "spaces around '-'"},
    [ERR_HYPHEN_OPERATOR] = {SEMVER_ERROR_SYNTAX, "the ends of a hyphen range take no operator"},
    [ERR_HYPHEN_NOT_ALONE] = {SEMVER_ERROR_SYNTAX,
                              "a hyphen range is two plain versions, with nothing else beside "
                              "them; use >= and <= instead"},
    [ERR_JOIN_WITH_SPACE] = {SEMVER_ERROR_SYNTAX,
                             "unexpected %b: comparators are joined by a space"},
    [ERR_JOIN_WITH_COMMA] = {SEMVER_ERROR_SYNTAX,
                             "unexpected %b: comparators are joined by a comma"},
    [ERR_SINGLE_BAR] = {SEMVER_ERROR_SYNTAX, "unexpected '|': alternatives are joined by '||'"},
    [ERR_BARS_NEED_SPACES] = {SEMVER_ERROR_SYNTAX, "this dialect needs spaces around '||'"},
    [ERR_CMAKE_SYNTAX] = {SEMVER_ERROR_UNSUPPORTED, "'...' belongs to the cmake dialect"},
    [ERR_NO_UNION] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no '||'"},
    [ERR_NO_CARET_OR_TILDE] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no %b operator"},
    [ERR_NO_WILDCARD] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no wildcards"},
    [ERR_NO_BUILD] = {SEMVER_ERROR_UNSUPPORTED, "this dialect takes no build metadata here"},
    [ERR_NO_PRERELEASE] = {SEMVER_ERROR_UNSUPPORTED, "this dialect takes no pre-release here"},
    [ERR_NO_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                         "this dialect has only MIN, MIN...MAX and MIN...<MAX"},
    [ERR_SPACE_AFTER_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                                  "this dialect takes no space after an operator"},
    [ERR_WILDCARD_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                               "in this dialect a wildcard takes no operator but '='"},
    [ERR_WILDCARD_QUALIFIER] = {SEMVER_ERROR_UNSUPPORTED,
                                "a wildcard takes no pre-release or build metadata"},
    [ERR_WILDCARD_MAJOR] = {SEMVER_ERROR_UNSUPPORTED,
                            "in this dialect a wildcard major is only written '*' or '=*'"},
    [ERR_BARE_WILDCARD] = {SEMVER_ERROR_UNSUPPORTED,
                           "in this dialect the major number cannot be a wildcard"},

    [ERR_NEVER_WRITTEN] = {SEMVER_ERROR_NO_RESULT,
                           "an intersection or union can be simplified, but not rendered"},
    [ERR_MIXED_ORDER] = {SEMVER_ERROR_MIXED_ORDER,
                         "sbt orders pre-releases differently from SemVer, and the two orders "
                         "cannot be mixed"},
    [ERR_SBT_AS_NPM] =
        {SEMVER_ERROR_MIXED_ORDER,
         "npm syntax cannot express this set, since sbt orders pre-releases differently"},
    [ERR_NEEDS_PRERELEASE_FLAG] = {SEMVER_ERROR_NO_RESULT,
                                   "unless pre-releases are included, npm syntax has to name "
                                   "those of each version, and this set has too many"},
    [ERR_INEXPRESSIBLE] =
        {SEMVER_ERROR_NO_RESULT,
         "in npm syntax this set would be longer than the limit of 65536 bytes (64 KiB)"},

    [ERR_FLAGS] = {SEMVER_ERROR_ARGUMENT, "unknown flag or option"},
    [ERR_DIALECT] = {SEMVER_ERROR_ARGUMENT, "unknown dialect"},
    [ERR_FORM] = {SEMVER_ERROR_ARGUMENT, "unknown packaging form"},
    [ERR_LEVEL] = {SEMVER_ERROR_ARGUMENT, "not a level that applies here"},
    [ERR_PART] = {SEMVER_ERROR_ARGUMENT, "unknown part"},
    [ERR_RELATION] = {SEMVER_ERROR_ARGUMENT, "unknown relation"},
    [ERR_MEMORY] = {SEMVER_ERROR_MEMORY, "out of memory"},
};

static const char *const part_names[] = {
    [SEMVER_PART_FULL] = "the version",
    [SEMVER_PART_RELEASE] = "the version",
    [SEMVER_PART_PRIMARY] = "the numbers",
    [SEMVER_PART_MAJOR] = "major",
    [SEMVER_PART_MINOR] = "minor",
    [SEMVER_PART_PATCH] = "patch",
    [SEMVER_PART_PRERELEASE] = "pre-release",
    [SEMVER_PART_BUILD] = "build metadata",
};

static void write_byte(struct writer *out, unsigned char byte)
{
    static const char hex[] = "0123456789abcdef";

    if (byte == ' ') {
        semver__write(out, "space");
    } else if (byte > ' ' && byte < 0x7f) {
        semver__write(out, (const char[]){'\'', (char)byte, '\'', '\0'});
    } else {
        semver__write(out, byte < 0x80 ? "control character 0x" : "non-ASCII byte 0x");
        semver__write(out, (const char[]){hex[byte >> 4], hex[byte & 0xf], '\0'});
    }
}

semver_status semver__fail_at(semver_error *error, enum error_code code,
                              struct error_location location)
{
    if (error) {
        *error = (semver_error){.kind = errors[code].kind, .offset = location.offset};
        struct writer out = semver__writer(error->message, sizeof error->message);

        for (const char *at = errors[code].message; *at; at++) {
            if (*at != '%')
                semver__write_bytes(&out, at, 1);
            else if (*++at == 'p')
                semver__write(&out, part_names[location.part]);
            else
                write_byte(&out, location.byte);
        }
    }
    return errors[code].kind;
}

semver_status semver__fail(semver_error *error, enum error_code code)
{
    return semver__fail_at(error, code, (struct error_location){0});
}
