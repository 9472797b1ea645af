/* What hosting services write around the title of a pull request when they merge or squash it. */
#ifndef MESSAGE_WRAPPER_H
#define MESSAGE_WRAPPER_H

#include "message/header.h"

struct wrapper {
    struct header title;
    semver_text request; /* the digits of its number; may be empty */
};

/* False if the subject is no wrapper. A title that is in the body is taken off that. */
bool wrapper_open(struct wrapper *out, semver_text subject, semver_text *body);

#endif
