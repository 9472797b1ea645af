/* A C project at v1.0.0 with a feature since, and a remote `origin` that has our hook. */
#ifndef TESTS_RELEASE_PROJECT_H
#define TESTS_RELEASE_PROJECT_H

#include "support/shell.h"

#define PROJECT_SUITE(name) TestSuite(name, .init = enter_project, .fini = leave_scratch)

void enter_project(void);

#endif
