/* The library's values from and to strings. */
#ifndef TESTS_VALUES_H
#define TESTS_VALUES_H

#include <semver.h>
#include <string.h>

#include "support/shell.h"

#define MAX "18446744073709551615"
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* A string as the two arguments that the library takes. */
#define TEXT(string) (string), strlen(string)

#define P SEMVER_INCLUDE_PRERELEASE

/* These fail the test if the text is invalid. The values last until the test ends. */
const semver_version *version(const char *text);
const semver_range *range_as(const char *text, semver_dialect dialect, unsigned flags);
const semver_range *range(const char *text);

const char *written(const semver_version *value);

/* "offset: message" */
const char *fault(const semver_error *error);

#endif
