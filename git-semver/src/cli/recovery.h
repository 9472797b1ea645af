/* What becomes of a release that fails, or that was cut short. */
#ifndef CLI_RECOVERY_H
#define CLI_RECOVERY_H

#include "release/journal.h"

/* Until it is disarmed, any failure or interrupt takes the release back before the program ends. */
void recovery_arm(const struct repo *repo, struct journal *journal);
void recovery_disarm(void);

/* Ends the command, saying how to go on, if an earlier release was cut short. */
void recovery_refuse_if_pending(const struct journal *journal);

/* `release --abort`. */
void recovery_abort(const struct repo *repo, struct journal *journal);

#endif
