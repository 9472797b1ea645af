#include "release/steps.h"

#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "history/paths.h"
#include "release/rollback.h"
#include "repo/remote.h"
#include "repo/work_tree.h"
#include "util/platform.h"

void stop_if_interrupted(void)
{
    if (os_was_interrupted())
        die("interrupted");
}

static _Noreturn void exit_with_changed_file(const char *path)
{
    exit_with_error(EXIT_NO, arena_printf("'%s' was changed meanwhile", path),
                    "commit or stash that, and run this again");
}

static _Noreturn void exit_with_moved_head(void)
{
    exit_with_error(EXIT_NO, "another commit was made or checked out meanwhile", "run this again");
}

static bool is_as_read(const struct edit *edit, const char *path)
{
    struct buffer contents = {0};
    bool is_same = file_read(&contents, path) == edit->exists;

    return text_equal(text_from_buffer(&contents), edit->stored) && is_same;
}

static const char *on_disk(const struct repo *repo, const struct edit *edit)
{
    return arena_printf("%s%s", repo->work_tree, edit->path);
}

void step_check_unchanged(const struct journal *journal, const struct repo *repo,
                          const struct edits *edits)
{
    const struct strings *changed =
        work_tree_diff(NULL, GIT_ARGS(oid_hex(journal_base(journal)).digits));
    struct oid head = work_tree_head();

    if (!oid_equal(&head, journal_tip(journal)) || strcmp(work_tree_head_ref(), journal->ref) != 0)
        exit_with_moved_head();
    for (const struct edit *edit = edits->items; edit < edits->items + edits->count; edit++)
        if (paths_include(changed, edit->path) || !is_as_read(edit, on_disk(repo, edit)))
            exit_with_changed_file(edit->path);
}

/* Writes all files into the journal first, so that a full disk leaves the work tree unchanged. */
static void write_files(struct journal *journal, const struct repo *repo, const struct edits *edits)
{
    size_t first = journal->files.count;

    for (size_t i = 0; i < edits->count; i++) {
        const struct edit *edit = &edits->items[i];
        const char *new = journal_copy_path(journal, first + i, "new");

        journal_record_file(journal, edit->path, edit->exists, edit_encoded(edit));
        file_create(new, edit_encoded(edit));
        if (edit->exists)
            file_copy_status(on_disk(repo, edit), new);
    }
    for (size_t i = 0; i < edits->count; i++) {
        const struct edit *edit = &edits->items[i];
        const char *old = journal_copy_path(journal, first + i, "old");

        if (edit->exists)
            file_link_or_copy(on_disk(repo, edit), old);
        if (!is_as_read(edit, on_disk(repo, edit)))
            exit_with_changed_file(edit->path);
        file_move(journal_copy_path(journal, first + i, "new"), on_disk(repo, edit));
        /* What was written at the last moment is in the old file, which a rollback puts back. */
        if (!is_as_read(edit, old))
            exit_with_changed_file(edit->path);
    }
}

static void stage_files(const struct journal *journal, const struct repo *repo,
                        const struct edits *edits)
{
    struct strings paths = {0};

    for (size_t i = 0; i < edits->count; i++)
        ARENA_PUSH(&paths, edits->items[i].path);
    work_tree_add(journal->index, &paths);
    for (size_t i = journal->files.count - edits->count; i < journal->files.count; i++)
        if (!journal_file_is_as_written(&journal->files.items[i], repo))
            exit_with_changed_file(journal->files.items[i].path);
}

/* Verifies the commit: hooks can change anything, its message too, and git skips assume-unchanged
 * files. */
static struct commit *read_commit(struct journal *journal, struct graph *graph,
                                  const struct edits *edits)
{
    struct oid base = *journal_base(journal);
    struct oid parent;

    repo_reread_head(graph->repo);
    if (!rollback_is_own_commit(&parent, journal, &graph->repo->head, "") ||
        !oid_equal(&parent, journal_tip(journal)) ||
        strcmp(work_tree_head_ref(), journal->ref) != 0)
        exit_with_moved_head();

    struct commit *commit = graph_resolve(graph, "HEAD");
    journal_record_commit(journal, &commit->oid);
    work_tree_advance_index(&base, &commit->oid);
    for (size_t i = 0; i < edits->count; i++) {
        struct pathspec path = {.path = edits->items[i].path};

        if (!paths_changed_by(graph, &(struct pathspecs){&path, 1, 1}, commit))
            exit_with_error(
                EXIT_NO, arena_printf("the commit lacks the change to '%s'", path.path),
                "check the commit hooks, whether it is marked as assume-unchanged, and the case "
                "of its name");
    }
    return commit;
}

void step_write(struct journal *journal, const struct repo *repo, const struct edits *edits)
{
    work_tree_create_index(journal->index, journal_base(journal));
    write_files(journal, repo, edits);
    stage_files(journal, repo, edits);
}

struct commit *step_commit(struct journal *journal, struct graph *graph, const struct edits *edits,
                           const char *message, struct commit_options options)
{
    stop_if_interrupted();
    journal_record_committing(
        journal, arena_copy(text_trim((semver_text){message, strcspn(message, "\n")})));

    int status = work_tree_commit(journal->index, message, options);
    stop_if_interrupted();
    if (status)
        exit_with_error(status == 1 ? EXIT_NO : EXIT_FATAL,
                        "git could not make the release's commit", NULL);
    return read_commit(journal, graph, edits);
}

bool step_push(struct journal *journal, const struct repo *repo, const struct push_target *target,
               bool skips_hook)
{
    const char *remote = remote_display_name(target->remote);
    size_t url_count = remote_push_urls(target->remote)->count;

    stop_if_interrupted();
    journal_record_push(journal);

    struct push_result result =
        remote_push(target->remote, &repo->head, target->branch,
                    journal->is_tagging ? &journal->tags : &(struct strings){0}, skips_hook);
    if (result.kind == PUSH_ACCEPTED || (result.kind == PUSH_UP_TO_DATE && !journal->is_tagging))
        return !result.status || url_count == 1;

    enum push_state pushed = result.kind == PUSH_UNKNOWN ? rollback_ask_remote(journal) : PUSHED_NO;
    if (pushed == PUSHED_YES)
        return true;
    if (pushed == PUSHED_UNKNOWN)
        die("cannot tell whether the push reached '%s'", remote);
    journal->is_pushing = false;
    stop_if_interrupted();
    if (result.kind == PUSH_UP_TO_DATE)
        exit_with_error(
            EXIT_NO, arena_printf("someone else has pushed '%s' meanwhile", journal->tags.items[0]),
            NULL);
    if (!result.reason)
        exit_with_error(result.status == 1 ? EXIT_NO : EXIT_FATAL,
                        arena_printf("git could not push to '%s'", remote), NULL);
    exit_with_error(
        EXIT_NO, arena_printf("'%s' did not take the push: %s", remote, result.reason),
        strstr(result.reason, "declined")
            ? NULL
            : "if someone else was faster, pull their commits and tags, and run this again");
}
