/* Rolling back a release that fails or was cut short, and telling the user what is left of it. */
#ifndef CLI_RECOVERY_H
#define CLI_RECOVERY_H

#include "release/journal.h"

/* Until recovery_finish(), any error or interrupt rolls the release back before the program exits.
 */
void recovery_enable(const struct repo *repo, struct journal *journal);

/* Marks the release as complete, so that nothing rolls it back any more. */
void recovery_finish(void);

/* Exits with an error if the journal holds a release that was cut short. */
void recovery_exit_if_pending(const struct journal *journal);

/* Runs `release --abort`: rolls back the journal's release, unless a remote has it. */
void recovery_abort(const struct repo *repo, struct journal *journal);

#endif
