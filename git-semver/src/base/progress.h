/* The line on which a terminal shows long work. It appears after a second, and leaves no trace. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

#include <stddef.h>

/* Counts a commit as read. */
void progress_tick(void);

/* Says how far a task is, such as "Checking tags". */
void progress_step(const char *task, size_t done, size_t total);
void progress_end(void);

/* Call it before anything else is printed. */
void progress_clear(void);

#endif
