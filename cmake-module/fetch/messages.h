/* What semver_fetch() says of its choices. */
#ifndef FETCH_MESSAGES_H
#define FETCH_MESSAGES_H

#include "fetch/lock_file.h"

/* Why the lock does not answer, as a clause. `entry` may be NULL. */
const char *wording_need(const struct package *package, const struct entry *entry,
                         const struct pin *old);

const char *wording_no_tag(const struct package *package, const semver_range *range,
                           const struct listing *listing);

/* `wish` has kept it from a higher tag, or is NULL. */
const char *wording_news(const struct package *package, const struct pin *old,
                         const struct pin *taken, const struct request *wish);

const char *wording_moved(const struct package *package, const struct pin *old,
                          const struct listed *now, const struct pin *taken);

/* A range has excluded the version that this run has added. */
const char *wording_late(const struct package *package, const struct pin *taken);

#endif
