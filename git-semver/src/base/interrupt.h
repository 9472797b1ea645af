/* Holding back Ctrl-C and its like, so that work under way can be finished or taken back. */
#ifndef BASE_INTERRUPT_H
#define BASE_INTERRUPT_H

#include <stdbool.h>
#include <sys/types.h>

/* From now on such a signal is only noted, and a write that would raise one just fails. */
void interrupts_hold(void);

/* Passes them on to this process too, or to none if it is 0. */
void interrupts_forward_to(pid_t child);

/* Neither we nor the processes that we start from now on can be interrupted. */
void interrupts_ignore(void);

bool was_interrupted(void);

/* Ends the program by the signal that was noted, if there is one. */
void interrupts_deliver(void);

#endif
