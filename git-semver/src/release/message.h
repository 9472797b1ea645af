/* Conventional Commits, and git's reverts. Everything points into the message. */
#ifndef RELEASE_MESSAGE_H
#define RELEASE_MESSAGE_H

#include "support/text.h"

/* "type(scope)!: description". A line of any other form is all description. */
struct header {
    semver_text line;
    semver_text type;
    semver_text scope;
    semver_text description;
    bool breaking;
};

struct message {
    struct header header;
    semver_text body;
    bool breaking;    /* by the header or by the body */
    semver_text note; /* the paragraph after "BREAKING CHANGE:" */
};

struct message message_parse(semver_text text);

/* Whether it has the type "revert", or is a subject that `git revert` wrote. */
bool header_is_revert(const struct header *header);

/* Takes the body up to its next line of the form "* type: description". */
bool message_take_squashed(struct header *out, semver_text *body);

struct revert {
    semver_text commit;   /* hexadecimal, maybe abbreviated */
    semver_text mainline; /* for a merge, the parent that was gone back to; may be empty */
};

/* Takes the body up to its next "This reverts commit <id>". */
bool message_take_revert(struct revert *out, semver_text *body);

#endif
