#include "release/exec.h"

#include "base/file.h"
#include "base/version.h"
#include "release/steps.h"
#include "repo/work_tree.h"

void exec_run(const char *command, const struct next *next)
{
    const char *const variables[] = {
        arena_printf("SEMVER_VERSION=%s", version_string(&next->version, SEMVER_PART_FULL)),
        arena_printf("SEMVER_TAG=%s", next->name),
        arena_printf("SEMVER_PREVIOUS=%s", next->current ? next->current->name : ""),
        NULL,
    };

    stop_if_interrupted();

    int status = git_run_shell(command, variables);
    stop_if_interrupted();
    if (status)
        exit_with_error(EXIT_NO, arena_printf("'%s' failed, with status %d", command, status),
                        NULL);
}

const struct strings *exec_stage_changes(const struct journal *journal)
{
    /* The work tree's index also has the files that a command has added with git. */
    const struct strings *changed =
        work_tree_diff(NULL, GIT_ARGS("--diff-filter=d", oid_hex(journal_base(journal)).digits));

    work_tree_add(journal->index, changed);
    work_tree_add(journal->index, work_tree_diff(journal->index, GIT_ARGS("--no-ext-diff")));
    return work_tree_diff(journal->index,
                          GIT_ARGS("--cached", oid_hex(journal_base(journal)).digits));
}

struct edits exec_read_results(const struct repo *repo, const struct strings *paths)
{
    struct edits results = {0};

    for (size_t i = 0; i < paths->count; i++) {
        const char *path = arena_printf("%s%s", repo->work_tree, paths->items[i]);
        struct buffer contents = {0};
        struct os_status status;

        if (os_lstat(&status, path) && status.kind == OS_FILE)
            file_read(&contents, path);
        text_decode(&contents);
        ARENA_PUSH(&results,
                   ((struct edit){.path = paths->items[i], .after = text_from_buffer(&contents)}));
    }
    return results;
}
