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

/* Returns the ticket keys and emoji that the header's line starts with; may be empty. */
semver_text header_lead(const struct header *header);

/* Consumes a header_lead() through its next key, such as "ABC-12". Returns false if it has none. */
bool text_take_ticket_key(semver_text *key, semver_text *lead);

/* Whether the header is one that `git commit --fixup` or `--squash` wrote. */
bool header_is_fixup(const struct header *header);

/* The types that are known without a setting, besides "revert". */
#define STANDARD_TYPES "fix feat chore docs perf refactor test build ci style"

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
