/* semver.commitMessage: writing the release commit's message, and recognising its subject. */
#ifndef SETTINGS_COMMIT_MESSAGE_H
#define SETTINGS_COMMIT_MESSAGE_H

#include "version_file/template.h"

#define DEFAULT_COMMIT_MESSAGE "chore(release): %(tag)"

/* A template for each line of a message. The first is the subject's. */
struct commit_message {
    struct line_template *items;
    size_t count;
    size_t capacity;
};

/* Parses a setting. If it is malformed, this returns false, and `error` says what to write. */
bool commit_message_parse(struct commit_message *out, const char *text, const char **error);

/*
 * Returns the message for `count` releases, in which a placeholder lists the values of all. Returns
 * NULL if a placeholder cannot hold a version.
 */
const char *commit_message_format(const struct commit_message *message,
                                  const struct template_values *releases, size_t count,
                                  const char **error);

/* Whether a subject is that of some release's commit. It is false if `message` has no lines. */
bool commit_message_matches(const struct commit_message *message, semver_text subject);

#endif
