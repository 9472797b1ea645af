/* Windows' programs under Wine. The native git prepares repositories and looks at the results. */
#ifndef TESTS_WINE_H
#define TESTS_WINE_H

#include "support/shell.h"

/* A suite whose tests start in a new repository, at a path that no one code page can spell. */
#define WINE_SUITE(name) TestSuite(name, .init = enter_odd_repository, .fini = leave_scratch)

void enter_odd_repository(void);

#define ODD_NAME "a b \xc3\xa9\xd0\xb6\xe6\x97\xa5"

#endif
