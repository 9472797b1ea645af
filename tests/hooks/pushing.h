/* A clone with a bare remote `origin`, and real pushes through each hook in turn. */
#ifndef TESTS_PUSHING_H
#define TESTS_PUSHING_H

#include "support/shell.h"

#define PUSHING_SUITE(name) TestSuite(name, .init = enter_clone, .fini = leave_scratch)

void enter_clone(void);

/*
 * Like check_command(), for `git push origin <what>`: once with the pre-push hook, and once with
 * the pre-receive hook. A rejected push must leave the remote's refs unchanged. Afterwards, both
 * repositories are restored.
 */
const char *check_push(const char *what, int status, const char *const *messages);

#define PUSH_(what, status, ...)                                                                   \
    do {                                                                                           \
        const char *report = check_push(what, status, (const char *const[]){__VA_ARGS__});         \
        cr_assert(!report, "%s", report);                                                          \
    } while (0)

#define push_passes(what) PUSH_(what, 0, NULL)
#define push_warns(what, ...) PUSH_(what, 0, "warning: tag", __VA_ARGS__, NULL)
#define push_is_refused(what, ...) PUSH_(what, 1, "error: ", __VA_ARGS__, NULL)

#endif
