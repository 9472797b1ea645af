/* The messages of semver_fetch(). Each is in the arena. */
#ifndef FETCH_MESSAGES_H
#define FETCH_MESSAGES_H

#include "fetch/lock.h"
#include "fetch/tag_list.h"

/* Says why the lock is not enough, as a clause. `entry` is NULL if the lock lacks the package. */
const char *message_needs_tags(const struct package *package, const struct lock_entry *entry,
                               const struct pin *old);

/* Says that no tag is in the range, and which are nearest to it. */
const char *message_no_tag(const struct package *package, const semver_range *range,
                           const struct tag_list *tags);

/* Says which tag was taken. `limit` is the expected range that ruled out a higher one, or NULL. */
const char *message_resolved(const struct package *package, const struct pin *old,
                             const struct pin *taken, const struct request *limit);

/* Says that the locked tag points at another commit now, and which commit is taken. */
const char *message_moved_tag(const struct package *package, const struct pin *old,
                              const struct remote_tag *now, const struct pin *taken);

/* Says that a later range has excluded the version that this configure had added. */
const char *message_late_range(const struct package *package, const struct pin *taken);

#endif
