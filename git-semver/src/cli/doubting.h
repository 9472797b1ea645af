/* Announcing guesses, and keeping them from becoming tags. */
#ifndef CLI_DOUBTING_H
#define CLI_DOUBTING_H

#include "detect/tag_mismatch.h"

/* Warns, if there is a doubt, and says how to settle it. */
void doubt_announce(const struct view *view, struct doubt doubt);

/* Ends the command if the doubt bears on making `tag`. */
void doubt_guard(struct doubt doubt, const struct tag *tag);

#endif
