#include "error.h"

#include "writer.h"

/* In a sentence, %p stands for the part and %b for the byte. */
static const struct {
    semver_status kind;
    const char *sentence;
} faults[] = {
    [FAULT_EMPTY_VERSION] = {SEMVER_ERROR_SYNTAX, "the text is empty"},
    [FAULT_MISSING_NUMBER] = {SEMVER_ERROR_SYNTAX, "missing %p number"},
    [FAULT_EXPECTED_NUMBER] = {SEMVER_ERROR_SYNTAX, "expected the %p number, found %b"},
    [FAULT_LEADING_ZERO] = {SEMVER_ERROR_LEADING_ZERO, "leading zero in %p version"},
    [FAULT_NUMBER_OVERFLOW] = {SEMVER_ERROR_OVERFLOW,
                               "%p number is too large: the limit is 18446744073709551615"},
    [FAULT_STEP_OVERFLOW] = {SEMVER_ERROR_OVERFLOW,
                             "%p number would overflow: the limit is 18446744073709551615"},
    [FAULT_EMPTY_IDENTIFIER] = {SEMVER_ERROR_SYNTAX, "empty identifier in %p"},
    [FAULT_UNEXPECTED_AFTER] = {SEMVER_ERROR_SYNTAX, "unexpected %b after %p"},
    [FAULT_FOURTH_NUMBER] = {SEMVER_ERROR_SYNTAX, "more than three numbers"},
    [FAULT_VERSION_TOO_LONG] = {SEMVER_ERROR_TOO_LONG,
                                "version is longer than the limit of 1024 bytes (1 KiB)"},
    [FAULT_NO_NUMBER] = {SEMVER_ERROR_SYNTAX, "no number in the text"},
    [FAULT_EPOCH] = {SEMVER_ERROR_SYNTAX, "a package epoch (N:) has no place in a version"},
    [FAULT_UNCLEAR_SUFFIX] = {SEMVER_ERROR_SYNTAX,
                              "cannot tell what the text after the %p number means"},

    [FAULT_NOT_PRERELEASE] = {SEMVER_ERROR_NO_RESULT, "it is not a pre-release"},
    [FAULT_NO_IDENTIFIER] = {SEMVER_ERROR_NO_RESULT,
                             "a pre-release without a number needs an identifier"},
    [FAULT_SAME_IDENTIFIER] = {SEMVER_ERROR_NO_RESULT,
                               "it has that identifier already, and no number to raise"},

    [FAULT_ONLY_HYPHENS] = {SEMVER_ERROR_NO_RESULT,
                            "its pre-release or metadata is nothing but hyphens"},
    [FAULT_NOT_IN_PEP440] =
        {SEMVER_ERROR_NO_RESULT,
         "Python has only the pre-releases alpha, beta and rc, with one number"},
    [FAULT_TOO_LONG_FOR_DOCKER] = {SEMVER_ERROR_NO_RESULT,
                                   "the tag of an image has at most 128 characters"},

    [FAULT_RANGE_TOO_LONG] = {SEMVER_ERROR_TOO_LONG,
                              "range is longer than the limit of 65536 bytes (64 KiB)"},
    [FAULT_EXPECTED_VERSION] = {SEMVER_ERROR_SYNTAX, "expected a version, found %b"},
    [FAULT_MISSING_VERSION] = {SEMVER_ERROR_SYNTAX, "missing version"},
    [FAULT_UNEXPECTED_IN_RANGE] = {SEMVER_ERROR_SYNTAX, "unexpected %b after a version"},
    [FAULT_NUMBER_AFTER_WILDCARD] = {SEMVER_ERROR_SYNTAX, "a number cannot follow a wildcard"},
    [FAULT_SHORT_PRERELEASE] = {SEMVER_ERROR_SYNTAX,
                                "a pre-release needs all three numbers, and a hyphen range needs "
                                "spaces around '-'"},
    [FAULT_HYPHEN_OPERATOR] = {SEMVER_ERROR_SYNTAX, "the ends of a hyphen range take no operator"},
    [FAULT_HYPHEN_NOT_ALONE] = {SEMVER_ERROR_SYNTAX,
                                "a hyphen range is two plain versions, with nothing else beside "
                                "them; use >= and <= instead"},
    [FAULT_JOIN_WITH_SPACE] = {SEMVER_ERROR_SYNTAX,
                               "unexpected %b: comparators are joined by a space"},
    [FAULT_JOIN_WITH_COMMA] = {SEMVER_ERROR_SYNTAX,
                               "unexpected %b: comparators are joined by a comma"},
    [FAULT_SINGLE_BAR] = {SEMVER_ERROR_SYNTAX, "unexpected '|': alternatives are joined by '||'"},
    [FAULT_BARS_NEED_SPACES] = {SEMVER_ERROR_SYNTAX, "this dialect needs spaces around '||'"},
    [FAULT_CMAKE_SYNTAX] = {SEMVER_ERROR_UNSUPPORTED, "'...' belongs to the cmake dialect"},
    [FAULT_NO_UNION] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no '||'"},
    [FAULT_NO_CARET_OR_TILDE] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no %b operator"},
    [FAULT_NO_WILDCARD] = {SEMVER_ERROR_UNSUPPORTED, "this dialect has no wildcards"},
    [FAULT_NO_BUILD] = {SEMVER_ERROR_UNSUPPORTED, "this dialect takes no build metadata here"},
    [FAULT_NO_PRERELEASE] = {SEMVER_ERROR_UNSUPPORTED, "this dialect takes no pre-release here"},
    [FAULT_NO_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                           "this dialect has only MIN, MIN...MAX and MIN...<MAX"},
    [FAULT_SPACE_AFTER_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                                    "this dialect takes no space after an operator"},
    [FAULT_WILDCARD_OPERATOR] = {SEMVER_ERROR_UNSUPPORTED,
                                 "in this dialect a wildcard takes no operator but '='"},
    [FAULT_WILDCARD_QUALIFIER] = {SEMVER_ERROR_UNSUPPORTED,
                                  "a wildcard takes no pre-release or build metadata"},
    [FAULT_WILDCARD_MAJOR] = {SEMVER_ERROR_UNSUPPORTED,
                              "in this dialect a wildcard major is only written '*' or '=*'"},
    [FAULT_BARE_WILDCARD] = {SEMVER_ERROR_UNSUPPORTED,
                             "in this dialect the major number cannot be a wildcard"},

    [FAULT_NEVER_WRITTEN] = {SEMVER_ERROR_NO_RESULT,
                             "an intersection or union can be simplified, but not rendered"},
    [FAULT_MIXED_ORDER] = {SEMVER_ERROR_MIXED_ORDER,
                           "sbt orders pre-releases differently from SemVer, and the two orders "
                           "cannot be mixed"},
    [FAULT_SBT_AS_NPM] =
        {SEMVER_ERROR_MIXED_ORDER,
         "npm syntax cannot express this set, since sbt orders pre-releases differently"},
    [FAULT_NEEDS_PRERELEASE_FLAG] = {SEMVER_ERROR_NO_RESULT,
                                     "unless pre-releases are included, npm syntax has to name "
                                     "those of each version, and this set has too many"},
    [FAULT_INEXPRESSIBLE] =
        {SEMVER_ERROR_NO_RESULT,
         "in npm syntax this set would be longer than the limit of 65536 bytes (64 KiB)"},

    [FAULT_FLAGS] = {SEMVER_ERROR_ARGUMENT, "unknown flag or option"},
    [FAULT_DIALECT] = {SEMVER_ERROR_ARGUMENT, "unknown dialect"},
    [FAULT_FORM] = {SEMVER_ERROR_ARGUMENT, "unknown packaging form"},
    [FAULT_LEVEL] = {SEMVER_ERROR_ARGUMENT, "not a level that applies here"},
    [FAULT_PART] = {SEMVER_ERROR_ARGUMENT, "unknown part"},
    [FAULT_RELATION] = {SEMVER_ERROR_ARGUMENT, "unknown relation"},
    [FAULT_MEMORY] = {SEMVER_ERROR_MEMORY, "out of memory"},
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

semver_status semver__fail_at(semver_error *error, enum fault fault, struct place place)
{
    if (error) {
        *error = (semver_error){.kind = faults[fault].kind, .offset = place.offset};
        struct writer out = semver__writer(error->message, sizeof error->message);

        for (const char *at = faults[fault].sentence; *at; at++) {
            if (*at != '%')
                semver__write_bytes(&out, at, 1);
            else if (*++at == 'p')
                semver__write(&out, part_names[place.part]);
            else
                write_byte(&out, place.byte);
        }
    }
    return faults[fault].kind;
}

semver_status semver__fail(semver_error *error, enum fault fault)
{
    return semver__fail_at(error, fault, (struct place){0});
}
