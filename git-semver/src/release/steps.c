#include "release/steps.h"

#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "history/paths.h"
#include "release/rollback.h"
#include "repo/remote.h"
#include "repo/work_tree.h"
#include "util/digest.h"
#include "util/platform.h"

void stop_if_interrupted(void)
{
    if (os_was_interrupted())
        die("interrupted");
}

void step_begin(struct journal *journal, const struct commit *start, const struct edits *edits)
{
    journal->start = start->oid;
    journal->ref = work_tree_head_ref();
    for (size_t i = 0; i < edits->count; i++) {
        const struct edit *edit = &edits->items[i];

        ARENA_PUSH(&journal->files,
                   ((struct journal_file){edit->path, edit->exists,
                                          digest_add(DIGEST_START, edit_encoded(edit))}));
    }
    journal_begin(journal);
}

/* Writes all files into the journal first, so that a full disk leaves the work tree unchanged. */
static void write_files(const struct journal *journal, const char *top, const struct edits *edits)
{
    for (size_t i = 0; i < edits->count; i++) {
        const struct edit *edit = &edits->items[i];
        const char *on_disk = arena_printf("%s%s", top, edit->path);

        file_create(journal_copy_path(journal, i, "new"), edit_encoded(edit));
        if (edit->exists) {
            file_copy_status(on_disk, journal_copy_path(journal, i, "new"));
            file_link_or_copy(on_disk, journal_copy_path(journal, i, "old"));
        }
    }
    for (size_t i = 0; i < edits->count; i++)
        file_move(journal_copy_path(journal, i, "new"),
                  arena_printf("%s%s", top, edits->items[i].path));
}

/* Verifies the commit: hooks can change anything, and git skips assume-unchanged files. */
static struct commit *read_commit(struct journal *journal, struct graph *graph)
{
    repo_reread_head(graph->repo);

    struct commit *commit = graph_resolve(graph, "HEAD");
    if (!commit || commit->parent_count != 1 ||
        !oid_equal(&commit->parents[0]->oid, &journal->start))
        exit_with_error(EXIT_NO, "another commit was made meanwhile", NULL);
    journal_record_commit(journal, &commit->oid);
    for (size_t i = 0; i < journal->files.count; i++) {
        struct pathspec path = {.path = journal->files.items[i].path};

        if (!paths_changed_by(graph, &(struct pathspecs){&path, 1, 1}, commit))
            exit_with_error(
                EXIT_NO, arena_printf("the commit lacks the change to '%s'", path.path),
                "check the commit hooks, whether it is marked as assume-unchanged, and the case "
                "of its name");
    }
    return commit;
}

struct commit *step_commit(struct journal *journal, struct graph *graph, const struct edits *edits)
{
    struct strings *paths = arena_alloc(1, sizeof *paths);

    for (size_t i = 0; i < edits->count; i++)
        ARENA_PUSH(paths, edits->items[i].path);
    write_files(journal, graph->repo->work_tree, edits);
    work_tree_add(paths);
    stop_if_interrupted();

    int status = work_tree_commit(journal_subject(journal));
    stop_if_interrupted();
    if (status)
        exit_with_error(status == 1 ? EXIT_NO : EXIT_FATAL,
                        "git could not make the release's commit", NULL);
    return read_commit(journal, graph);
}

bool step_push(struct journal *journal, const struct repo *repo, const struct push_target *target)
{
    const char *remote = remote_display_name(target->remote);

    stop_if_interrupted();
    journal_record_push(journal);

    struct push_result result =
        remote_push(target->remote, &repo->head, target->branch, &journal->tags);
    if (result.kind == PUSH_ACCEPTED)
        return !result.status || remote_push_urls(target->remote)->count == 1;

    enum push_state pushed =
        result.kind == PUSH_UNKNOWN ? rollback_ask_remote(repo, journal) : PUSHED_NO;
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
