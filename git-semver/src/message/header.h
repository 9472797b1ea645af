/* The header, or first line, of a Conventional Commit. Results point into that line. */
#ifndef MESSAGE_HEADER_H
#define MESSAGE_HEADER_H

#include "util/text.h"

/* A parsed "type(scope)!: description". A line of any other form has only a description. */
struct header {
    semver_text line;
    semver_text type;
    semver_text scope;
    semver_text description;
    bool breaking;
};

/*
 * Parses a header, skipping a leading ticket ID or emoji. "BREAKING CHANGE: ..." is breaking, and
 * has no type.
 */
struct header header_parse(semver_text line);

/* Whether the header has a standard type such as "fix", is breaking, or is a revert. */
bool header_is_standard(const struct header *header);

/* Whether the header has the type "revert", or is a subject that `git revert` wrote. */
bool header_is_revert(const struct header *header);

/* The subject that a revert quotes, as in: Revert "feat: a". */
struct quoted_subject {
    semver_text subject; /* empty if there is none, or if more than a "(#12)" follows it */
    bool is_reapplied;   /* the commit reverts the revert of that subject */
};

/* Returns the subject that the header quotes, which is empty unless it is a revert. */
struct quoted_subject header_quoted_subject(const struct header *header);

/* Whether the header has a misplaced '!', as in "feat!(api): ..." or "[WIP] feat!: ...". */
bool header_has_malformed_breaking(const struct header *header);

/* Consumes a leading "BREAKING CHANGE:" or "BREAKING-CHANGE:". Returns false if there is none. */
bool text_take_breaking_token(semver_text *line);

/* Removes a trailing " (#12)" or " (!12)", and returns "#12" or "!12", or else empty text. */
semver_text text_take_pull_request_suffix(semver_text *text);

#endif
