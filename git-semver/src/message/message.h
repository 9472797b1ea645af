/* Parsing a commit message. */
#ifndef MESSAGE_MESSAGE_H
#define MESSAGE_MESSAGE_H

#include "message/body.h"

/* A parsed commit message. It points into the text, except for a subject that spanned lines. */
struct message {
    semver_text subject;  /* joined into one line, as git shows it */
    struct header header; /* of the subject, or of the pull request's title if `is_pull_request` */
    bool is_pull_request; /* the subject is like "Merge pull request #12", and a title was found */
    semver_text request;  /* the number of that pull request; may be empty */
    semver_text body;
};

/* Splits a commit message into subject, header and body. Any text is accepted. */
struct message message_parse(semver_text text);

/*
 * Returns the line that announces a breaking change in a form that does not count, or empty text.
 */
semver_text message_malformed_breaking(const struct message *message,
                                       const struct footers *footers);

#endif
