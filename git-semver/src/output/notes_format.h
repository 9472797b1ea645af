/* Writing release notes in Markdown and in JSON. */
#ifndef OUTPUT_NOTES_FORMAT_H
#define OUTPUT_NOTES_FORMAT_H

#include "next/notes.h"
#include "output/links.h"

/* The settings that shape the Markdown. */
struct notes_layout {
    const struct strings *sections; /* the headings, in order */
    struct site site;               /* its url is NULL if there are no links */
};

/* Returns the layout that the settings give. */
struct notes_layout notes_layout_of(const struct settings *settings);

/* Appends the notes as a Markdown section, with a level-2 heading. */
void notes_write_markdown(struct buffer *out, const struct notes_layout *layout,
                          const struct notes *notes);

/* Appends the notes as a JSON object. */
void notes_write_json(struct buffer *out, const struct notes *notes);

#endif
