#include "cli/editor.h"

#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/process.h"
#include "repo/work_tree.h"

#define NOTHING_RELEASED "nothing was released"

/* The first line keeps its indentation. */
static semver_text without_blank_lines(semver_text text)
{
    semver_text trimmed = text_trim(text);

    for (; trimmed.length && trimmed.data > text.data && !strchr("\r\n", trimmed.data[-1]);
         trimmed.data--)
        trimmed.length++;
    return trimmed;
}

semver_text editor_edit_notes(semver_text draft)
{
    struct process_result editor = git_run_for_output(GIT_ARGS("var", "GIT_EDITOR"), true);
    const char *path = arena_printf("%s/SEMVER_EDITMSG", work_tree_git_dir());
    semver_text command = text_trim(editor.output);
    struct buffer saved = {0};

    if (editor.status || !command.length)
        exit_with_error(EXIT_NO, "git knows no editor for the notes",
                        "set core.editor, or the variable EDITOR");
    draft = without_blank_lines(draft);
    file_replace(path, text_of(arena_printf("%.*s\n", TEXT_ARGS(draft))));
    say_on_terminal("waiting for your editor to close the file");

    /* An alias runs in git's own shell, as an editor does. Standard output is for the tag. */
    const char *alias = arena_printf("alias.semver-editor=!exec >&2; %.*s", TEXT_ARGS(command));
    if (git_run_attached(GIT_ARGS("-c", alias, "semver-editor", path), NULL))
        exit_with_error(EXIT_NO, arena_printf("the editor '%.*s' failed", TEXT_ARGS(command)),
                        NOTHING_RELEASED);
    file_read(&saved, path);
    text_decode(&saved);

    semver_text notes = without_blank_lines(text_from_buffer(&saved));
    if (!notes.length)
        exit_with_error(EXIT_NO, "the notes were left empty", NOTHING_RELEASED);
    if (memchr(notes.data, '\0', notes.length))
        exit_with_error(EXIT_NO, "the notes are not text", "save them as UTF-8");
    return notes;
}
