#include "cli/release_notes.h"

#include "output/notes_format.h"

semver_text release_notes_prepare(struct edits *edits, const struct proposal *proposal,
                                  const struct arguments *arguments)
{
    struct notes_layout layout = notes_layout_of(proposal->context.settings);
    struct buffer written = {0};
    struct notes notes;

    (void)arguments;
    notes_of_next(&notes, proposal->view, proposal->next);
    notes_write_markdown(&written, &layout, &notes);
    LIST_FREE(&notes);

    semver_text text = text_from_buffer(&written);
    edits_add_notes(edits, proposal->view, &proposal->next->tag, text);
    return text;
}
