/* The first line of a Conventional Commit. Everything points into that line. */
#ifndef MESSAGE_HEADER_H
#define MESSAGE_HEADER_H

#include "util/text.h"

/* "type(scope)!: description". A line of any other form is all description. */
struct header {
    semver_text line;
    semver_text type;
    semver_text scope;
    semver_text description;
    bool breaking;
};

/* Looks past a ticket's key or an emoji. "BREAKING CHANGE: ..." is breaking, and has no type. */
struct header header_parse(semver_text line);

/* Whether it has a type that needs no setting to be known, is breaking, or is a revert. */
bool header_is_standard(const struct header *header);

/* Whether it has the type "revert", or is a subject that `git revert` wrote. */
bool header_is_revert(const struct header *header);

struct quoted_subject {
    semver_text subject; /* empty if there is none, or if more than a number follows it */
    bool is_reapplied;   /* it is the revert of that subject which is reverted */
};

struct quoted_subject header_quoted_subject(const struct header *header);

/*
 * Whether it has a sign of breaking where that does not count, as in "feat!(api): ..." or "[WIP]
 * feat!: ...".
 */
bool header_has_malformed_breaking(const struct header *header);

bool text_take_breaking_token(semver_text *line);

/* Takes a last " (#12)" or " (!12)" off the text, and gives "#12" or "!12". Else it is empty. */
semver_text text_take_pull_request_suffix(semver_text *text);

#endif
