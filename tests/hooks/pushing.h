/* A clone with a bare remote `origin`, and real pushes through each hook in turn. */
#ifndef TESTS_PUSHING_H
#define TESTS_PUSHING_H

#include "support/shell.h"

#define PUSHING_SUITE(name) TestSuite(name, .init = enter_clone, .fini = leave_scratch)

void enter_clone(void);

/*
 * NULL if `git push origin <what>` ends as described through both hooks, else a report. A refusal
 * must leave the remote's refs unchanged. Afterwards they are as they were in any case.
 */
const char *push_mismatch(const char *what, int status, const char *const *said);

#define PUSH_(what, status, ...)                                                                   \
    do {                                                                                           \
        const char *report = push_mismatch(what, status, (const char *const[]){__VA_ARGS__});      \
        cr_assert(!report, "%s", report);                                                          \
    } while (0)

#define push_passes(what) PUSH_(what, 0, NULL)
#define push_warns(what, ...) PUSH_(what, 0, "warning: tag", __VA_ARGS__, NULL)
#define push_is_refused(what, ...) PUSH_(what, 1, "error: ", __VA_ARGS__, NULL)

#endif
