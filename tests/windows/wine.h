/* Windows' programs under Wine. The native git prepares repositories and looks at the results. */
#ifndef TESTS_WINE_H
#define TESTS_WINE_H

#include "support/shell.h"

/* A suite whose tests start in a new repository, at a path with spaces and letters of no one code
 * page. */
#define WINE_SUITE(name) TestSuite(name, .init = enter_odd_repository, .fini = leave_scratch)

void enter_odd_repository(void);

#define ODD_NAME "a b \xc3\xa9\xd0\xb6\xe6\x97\xa5"

#define GIT_SEMVER "wine git.exe semver "

#endif
