/* The lines of a message's body that mean something. Everything points into the body. */
#ifndef MESSAGE_BODY_H
#define MESSAGE_BODY_H

#include "message/header.h"

struct footers {
    bool breaking;
    bool reverts;                   /* it names a commit that it reverts */
    semver_text malformed_breaking; /* a line that looks like "BREAKING CHANGE:", and is not */
    semver_text release_as; /* the value of the last such footer; its data is NULL without one */
};

struct footers body_read_footers(semver_text body);

/* Whether the line is a footer or an item of a list, which no subject runs on into. */
bool body_starts_at(semver_text line);

/* Takes the body up to the end of its next breaking change's note, which may be empty. */
bool body_take_breaking(semver_text *note, semver_text *body);

/* Takes it up to its next line of the form "* type: description". */
bool body_take_squashed(struct header *out, semver_text *body);

struct revert {
    semver_text commit;   /* hexadecimal, maybe abbreviated */
    semver_text mainline; /* for a merge, the parent that was gone back to; may be empty */
};

/* Takes it up to its next "This reverts commit <id>". */
bool body_take_revert(struct revert *out, semver_text *body);

/* The digits of "Reverts owner/repo#12" or "This reverts merge request !12". May be empty. */
semver_text body_reverted_pull_request(semver_text body);

#endif
