/* The only code that calls zlib. */
#ifndef REPO_DIRECT_INFLATE_H
#define REPO_DIRECT_INFLATE_H

#include "util/text.h"

enum {
    LARGEST_OBJECT = 1 << 26 /* what is larger, or claims to be, is left to git */
};

/* Takes a zlib stream off the front, and replaces `out` with what it holds. False if it is bad. */
bool inflate_take(struct buffer *out, semver_text *rest);

#endif
