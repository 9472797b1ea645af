#include "release/edits.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "base/version.h"
#include "history/paths.h"
#include "release/dev_version.h"
#include "repo/tree.h"
#include "repo/work_tree.h"
#include "util/platform.h"
#include "version_file/version_file.h"

/*
 * Whether the name is .git, also as Windows spells it: with trailing dots, a stream, or as git~1.
 */
static bool names_git_directory(semver_text name)
{
    semver_text stem = {0};

    text_take_until(&stem, &name, ':');
    while (stem.length && strchr(". ", stem.data[stem.length - 1]))
        stem.length--;
    return text_is_one_of(stem, ".git git~1");
}

/* .gitsemver comes from the repository, so its paths must not lead outside the work tree. */
static void check_directories(const struct view *view, const char *path, const char *key)
{
    const char *top = view->graph->repo->work_tree;
    const char *directory = arena_printf("%s.", top);
    semver_text rest = text_of(path);

    if (os_is_absolute(path) || strcmp(os_normalize_slashes(path), path) != 0)
        exit_with_error(EXIT_NO, arena_printf("'%s' is no path from the top, with '/'", path),
                        arena_printf("correct %s", key));
    for (semver_text name; text_take_until(&name, &rest, '/');) {
        if (names_git_directory(name))
            exit_with_error(EXIT_NO, arena_printf("'%s' is one of git's own files", path),
                            arena_printf("correct %s", key));
        if (!rest.length)
            break;
        directory = arena_printf("%s%.*s", top, (int)(rest.data - 1 - path), path);
        if (!file_is_directory(directory) || file_exists(arena_printf("%s/.git", directory)))
            exit_with_error(
                EXIT_NO,
                arena_printf("cannot write '%s': '%s' is no directory of this work tree", path,
                             directory),
                arena_printf("check that out, or correct %s", key));
    }
    if (!os_access(directory, OS_WRITE))
        exit_with_error(EXIT_NO, arena_printf("cannot write '%s': %s", path, strerror(errno)),
                        NULL);
}

struct edit *edits_open(struct edits *edits, const struct view *view, const char *path,
                        const char *key)
{
    const char *on_disk = arena_printf("%s%s", view->graph->repo->work_tree, path);
    struct edit edit = {.path = path};
    struct buffer contents = {0};
    struct os_status status;

    for (size_t i = 0; i < edits->count; i++)
        if (!strcmp(edits->items[i].path, path))
            return &edits->items[i];
    check_directories(view, path, key);
    edit.exists = os_lstat(&status, on_disk);
    if (edit.exists && status.kind != OS_FILE)
        exit_with_error(EXIT_NO, arena_printf("'%s' is a link or a directory", path),
                        arena_printf("name a regular file in %s", key));
    if (edit.exists && !os_access(on_disk, OS_READ | OS_WRITE))
        exit_with_error(EXIT_NO, arena_printf("cannot write '%s': %s", path, strerror(errno)),
                        NULL);

    bool is_tracked = path_exists_at(view->graph, view->tip, path);
    if (edit.exists && !is_tracked && work_tree_ignores(on_disk))
        exit_with_error(
            EXIT_NO, arena_printf("git ignores '%s', and a release would commit it", path),
            arena_printf("correct %s; or if the file may be published, commit it first", key));
    if (!edit.exists && is_tracked)
        exit_with_error(EXIT_NO, arena_printf("'%s' is not checked out", path),
                        "in a sparse checkout, add its directory");

    file_read(&contents, on_disk);
    edit.stored = text_from_buffer(&contents);
    buffer_add(&contents, edit.stored.data, edit.stored.length);
    text_decode(&contents);
    edit.before = edit.after = text_from_buffer(&contents);
    if (memchr(edit.before.data, '\0', edit.before.length) ||
        !text_equal(edit_encoded(&edit), edit.stored))
        exit_with_error(EXIT_NO, arena_printf("cannot tell how the text of '%s' is encoded", path),
                        "save it as UTF-8, or as UTF-16 with a byte-order mark");
    ARENA_PUSH(edits, edit);
    return &edits->items[edits->count - 1];
}

/*
 * A file declares a higher version if it was raised by hand, or if this clone lacks tags. A
 * development version makes no claim that it was released.
 */
static void check_direction(struct edits *edits, const struct view *view, const struct edit *edit,
                            const struct version_file *file, const struct tag *tag, bool has_chosen)
{
    const struct tag *released = view_peek_current(view, true);
    struct declaration declaration = version_file_read(file, edit->before);
    semver_buffer declared;

    if (!declaration_parse(&declared, &declaration) ||
        semver_lte(&declared.version, &tag->version) ||
        version_same_numbers(&declared.version, &tag->version))
        return;

    const char *remark =
        arena_printf("'%s' declares %s, which is above '%s'", file->path, declared.text, tag->name);
    if (!has_chosen && !(released && dev_version_leads_on(&declared.version, &released->version)))
        exit_with_error(
            EXIT_NO, remark,
            "name the version that you mean; or if this clone lacks tags: git fetch --tags");
    ARENA_PUSH(&edits->warnings, remark);
}

/* `error` is that of version_file_write(). */
static _Noreturn void exit_unwritable(const struct edit *edit, const struct version_file *file,
                                      const char *version, const char *error)
{
    semver_text hint = text_of(error);
    semver_text cause = {0};

    text_take_until(&cause, &hint, '\n');
    if (version_file_read(file, edit->before).kind != version_file_read(file, edit->after).kind)
        hint = text_of("a semver.versionLine writes a part of what semver.versionFile does; remove "
                       "one of them");
    else if (!hint.length && file->name)
        hint = text_of("mend the file; or leave out the ':NAME', and mark its line with the "
                       "comment 'git-semver: version'");
    else if (!hint.length)
        hint = text_of("mend the file; or mark its line with the comment 'git-semver: version', or "
                       "add ':<NAME>' of its variable to semver.versionFile");
    exit_with_error(EXIT_NO,
                    arena_printf("cannot set the version to %s: '%s' %.*s", version, file->path,
                                 TEXT_ARGS(cause)),
                    arena_copy(hint));
}

static void set_version(struct edits *edits, const struct view *view, const char *setting,
                        const struct tag *tag, bool has_chosen)
{
    struct version_file file = path_exists_at(view->graph, view->tip, setting)
                                   ? version_file_at(setting)
                                   : version_file_parse(setting);
    const char *version = version_string(&tag->version, SEMVER_PART_FULL);

    if (!path_exists_at(view->graph, view->tip, file.path))
        exit_with_error(
            EXIT_NO, arena_printf("cannot set the version in '%s': it is not in HEAD", file.path),
            "commit it, or correct semver.versionFile");

    struct edit *edit = edits_open(edits, view, file.path, "semver.versionFile");
    const char *error;
    if (!version_file_write(&edit->after, &file, &tag->version,
                            tag->spelling && tag->spelling->pattern->numbers < 3, &error))
        exit_unwritable(edit, &file, version, error);
    check_direction(edits, view, edit, &file, tag, has_chosen);
}

void edits_set_version(struct edits *edits, const struct view *view, const struct tag *tag,
                       bool has_chosen)
{
    for (size_t i = 0; i < view->series->version_files.count; i++)
        set_version(edits, view, view->series->version_files.items[i], tag, has_chosen);
}

void edits_drop_unchanged(struct edits *edits)
{
    size_t count = 0;

    for (size_t i = 0; i < edits->count; i++)
        if (!text_equal(edits->items[i].before, edits->items[i].after))
            edits->items[count++] = edits->items[i];
    edits->count = count;
}

semver_text edit_encoded(const struct edit *edit)
{
    struct buffer encoded = {0};

    text_encode(&encoded, edit->after, edit->stored);
    return text_from_buffer(&encoded);
}
