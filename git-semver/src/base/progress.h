/* The progress line on a terminal. It appears after a second, and is erased afterwards. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

#include <stddef.h>

/* Counts one more commit as read, and redraws the progress line if that is due. */
void progress_tick(void);

/* Shows that `done` of `total` steps of a task, such as "Checking tags", are finished. */
void progress_step(const char *task, size_t done, size_t total);

/* Ends the task of progress_step(), and erases the progress line. */
void progress_end(void);

/* Erases the progress line. Call this before printing anything else. */
void progress_clear(void);

#endif
