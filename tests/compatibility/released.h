/*
 * Tests of an earlier release beside today's programs. with-releases runs them once for each
 * release. In their shell commands, `released COMMAND...` puts that release first on PATH.
 */
#ifndef TESTS_RELEASED_H
#define TESTS_RELEASED_H

#include "support/shell.h"

/* Declares a suite whose tests start in a new repository, or are skipped if the release is absent.
 */
#define RELEASED_SUITE(name) TestSuite(name, .init = enter_with_release, .fini = leave_scratch)

void enter_with_release(void);

/* Tells whether the release under test is `commit`, given as seven digits, or a later one. */
bool released_since(const char *commit);

/*
 * Runs each line of a file of this folder with the release's programs and with today's, and asserts
 * that the output and the exit status agree. The lines after `# since <commit>` are run only if
 * released_since() holds for that commit.
 */
void answers_as_released(const char *file);

#endif
