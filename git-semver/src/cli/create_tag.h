/* Creating a tag, for `tag` and `release`. */
#ifndef CLI_CREATE_TAG_H
#define CLI_CREATE_TAG_H

#include "rules/engine.h"

/* Creates an annotated tag. Returns false if someone else created it meanwhile; dies otherwise. */
bool create_tag(struct repo *repo, const struct update *tag, semver_text message, bool sign);

/* Exits with the error for when create_tag() has returned false. */
_Noreturn void exit_with_tag_taken(const char *name);

#endif
