/* Whether others have a tag. Git keeps no record of a remote's tags, so this goes by traces. */
#ifndef RULES_PUBLISHED_H
#define RULES_PUBLISHED_H

#include "rules/rule.h"

/* Whether a remote is known to have the subject, or will have it once this push has gone on. */
bool is_published(const struct subject *subject);

/* The remotes that may have the subject for all we know. */
const struct strings *remotes_to_ask(const struct subject *subject);

#endif
