/* Which tags are the releases of a project, and which belong to something else. */
#include "support/shell.h"

REPOSITORY_SUITE(series);

#define SETTINGS "git semver init --dry-run 2>/dev/null | sed '/^.#/d; s/^\\t//'"
#define START_AGAIN "rm -rf .git .gitsemver ./*; git init -q\n"

Test(series, a_letter_and_a_number_may_name_a_component)
{
    given("release c1/v1.0.0 b2-2.0.0 c1/v1.1.0 b2-2.1.0 rc1-3.0.0");
    prints(SETTINGS, "[semver]\nignore = rc1-[0-9]*\n"
                     "[semver \"b2\"]\nprefix = b2-\n"
                     "[semver \"c1\"]\nprefix = c1/v");
}
