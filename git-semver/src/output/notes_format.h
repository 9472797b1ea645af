/* Release notes in Markdown and in JSON. */
#ifndef OUTPUT_NOTES_FORMAT_H
#define OUTPUT_NOTES_FORMAT_H

#include "next/notes.h"
#include "output/links.h"

/* What the settings make of all notes. */
struct notes_layout {
    const struct strings *sections;
    struct site site; /* its url is NULL if there are no links */
};

struct notes_layout notes_layout_of(const struct settings *settings);

void notes_write_markdown(struct buffer *out, const struct notes_layout *layout,
                          const struct notes *notes);
void notes_write_json(struct buffer *out, const struct notes *notes);

#endif
