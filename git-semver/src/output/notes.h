#ifndef OUTPUT_NOTES_H
#define OUTPUT_NOTES_H

#include "release/notes.h"

/* `groups` is what notes_collect() gave. `from` and `to` name the range's ends, and may be NULL. */
void notes_write_markdown(struct buffer *out, const char *to, const struct notes *groups);
void notes_write_json(struct buffer *out, const char *from, const char *to,
                      const struct notes *groups);

#endif
