/* Letting the user edit a text in git's editor. */
#ifndef CLI_EDITOR_H
#define CLI_EDITOR_H

#include "util/arena.h"

/*
 * Opens the editor on a file with `draft`, and returns what the user saved, as UTF-8 and without
 * blank lines at its ends. Exits with an error if the editor fails, or the file is left empty.
 */
semver_text editor_edit_notes(semver_text draft);

#endif
