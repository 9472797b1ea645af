#include <semver.h>

const char *semver_library_version(void)
{
    return SEMVER_LIBRARY_VERSION;
}
