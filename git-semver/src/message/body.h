/*
 * The footers and other meaningful lines of a commit message. Results point into the body. A line
 * that is only quoted, in a code fence, in <details> or after '>', means nothing.
 */
#ifndef MESSAGE_BODY_H
#define MESSAGE_BODY_H

#include "message/header.h"
#include "util/arena.h"

/* What the footers of a commit message say. */
struct footers {
    bool breaking;    /* there is a "BREAKING CHANGE:" footer */
    bool reverts;     /* there is a "This reverts commit <id>" line */
    bool skips_notes; /* there is a "Changelog: skip" trailer */
    /* A line that only resembles "BREAKING CHANGE:"; may be empty. */
    semver_text malformed_breaking;
    semver_text release_as; /* the value of the last "Release-As:"; its data is NULL without one */
};

/* Scans every line of the body for footers. */
struct footers body_read_footers(semver_text body);

/* Whether the line is a footer or a list item, and so cannot continue the subject. */
bool body_starts_at(semver_text line);

/* Consumes the body through its next "BREAKING CHANGE:" note. Returns false if there is none. */
bool body_take_breaking(semver_text *note, semver_text *body);

/* Consumes the body through its next "* type: description". Returns false if there is none. */
bool body_take_squashed(struct header *out, semver_text *body);

/* A "This reverts commit <id>" line. */
struct revert {
    semver_text commit; /* the object ID in hexadecimal, possibly abbreviated */
    /* For a reverted merge, the ID of the parent that was kept; may be empty. */
    semver_text mainline;
};

/* Consumes the body through its next "This reverts commit". Returns false if there is none. */
bool body_take_revert(struct revert *out, semver_text *body);

/*
 * Returns the "12" of "Reverts owner/repo#12" or "This reverts merge request !12", or empty text.
 */
semver_text body_reverted_pull_request(semver_text body);

/* Adds the "#34" of each "Closes #34", "fixes #34" or the like, unless the list has it already. */
void body_add_closed_issues(struct strings *issues, semver_text body);

#endif
