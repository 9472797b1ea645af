/* Files in git-config syntax, read without git: an archive has its settings, but maybe no git. */
#ifndef REPO_CONFIG_FILE_H
#define REPO_CONFIG_FILE_H

#include "repo/config.h"

/*
 * Appends the entries of a text without NUL bytes. Includes are not followed. Returns false at
 * the first bad line, whose number `*line` then is.
 */
bool config_file_parse(struct config *out, size_t *line, semver_text contents, const char *origin);

/*
 * Like config_file_parse(), for a file's bytes, which may have a BOM or be UTF-16. Dies at a bad
 * line, naming the file `name`. `contents` is left empty.
 */
void config_file_load(struct config *out, struct buffer *contents, const char *name);

/* Returns the text as it must be written after "key = ", quoted if it needs to be. */
const char *config_file_quote(const char *value);

#endif
