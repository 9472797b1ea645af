/* An earlier release beside this one. `released COMMAND...` runs a command with that on PATH. */
#ifndef TESTS_RELEASED_H
#define TESTS_RELEASED_H

#include "support/shell.h"

#define RELEASED_SUITE(name) TestSuite(name, .init = enter_with_release, .fini = leave_scratch)

void enter_with_release(void);

/* Runs each line of a file of this folder with both programs, which must answer alike. */
void answers_as_released(const char *file);

#endif
