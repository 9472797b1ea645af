/* A C project at v1.0.0 with a feature since, and a remote `origin` that has our hook. */
#ifndef TESTS_RELEASE_PROJECT_H
#define TESTS_RELEASE_PROJECT_H

#include "support/shell.h"

#define PROJECT_SUITE(name) TestSuite(name, .init = enter_project, .fini = leave_scratch)

void enter_project(void);

/* Notes the files, the index and the refs, here and on the remote; and holds them to that. */
#define REMEMBER "state >../state\n"
#define AS_REMEMBERED "git diff-files --quiet\nstate | diff ../state -\n"

/* Makes a shell script a hook, such as ".git/hooks/pre-commit". */
void write_hook(const char *path, const char *script);

#endif
