/* The library's own version, which the build defines for this file alone. */
#include <semver.h>

const char *semver_library_version(void)
{
    return SEMVER_LIBRARY_VERSION;
}
