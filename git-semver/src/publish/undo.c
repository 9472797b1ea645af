#include "publish/undo.h"

#include <errno.h>
#include <string.h>

#include "base/digest.h"
#include "base/file.h"
#include "base/report.h"
#include "repo/porcelain.h"
#include "repo/remote.h"
#include "repo/work_tree.h"

enum arrival undo_ask_remote(const struct repo *repo, const struct journal *journal)
{
    if (!journal->remote || !journal->tags.count)
        return ARRIVAL_NO;

    const char *name = keep_printf("refs/tags/%s", journal->tags.items[0]);
    const struct refs *there = remote_list(journal->remote);
    struct oid own;
    if (!there)
        return ARRIVAL_UNKNOWN;
    for (size_t i = 0; i < there->count; i++)
        if (!strcmp(there->items[i].name, name) && repo_resolve(&own, repo, name) &&
            oid_equal(&own, &there->items[i].oid))
            return ARRIVAL_YES;
    return ARRIVAL_NO;
}

static void withdraw_tags(const struct repo *repo, const struct journal *journal)
{
    const struct oid *target = journal->commit.size ? &journal->commit : &journal->start;

    for (size_t i = 0; journal->is_tagging && i < journal->tags.count; i++) {
        const char *name = journal->tags.items[i];
        struct oid commit;
        struct oid tag;

        if (repo_resolve(&tag, repo, keep_printf("refs/tags/%s", name)) &&
            repo_resolve(&commit, repo, keep_printf("%s^{commit}", oid_hex(&tag).digits)) &&
            oid_equal(&commit, target))
            repo_withdraw_tag(name, &tag);
    }
}

/* We may have been stopped between making the commit and noting it. Ctrl-C ends our readers too. */
static bool is_release_commit(const struct journal *journal, const struct oid *oid)
{
    semver_text object = git_run(GIT_ARGS("cat-file", "commit", oid_hex(oid).digits)).output;
    struct commit_object commit;
    struct oid parent;

    return commit_object_parse(&commit, object) && commit.parent_count == 1 &&
           commit_take_parent(&parent, &commit.parents) && oid_equal(&parent, &journal->start) &&
           journal->tags.count && strstr(commit.message.data, journal->tags.items[0]);
}

static bool is_listed(const struct strings *paths, const char *path)
{
    for (size_t i = 0; i < paths->count; i++)
        if (!strcmp(paths->items[i], path))
            return true;
    return false;
}

static bool is_own_file(const struct journal *journal, const char *path)
{
    for (size_t i = 0; i < journal->files.count; i++)
        if (!strcmp(journal->files.items[i].path, path))
            return true;
    return false;
}

static bool is_as_written(const struct journal_file *file, const char *on_disk)
{
    struct buffer contents = {0};
    bool is_same =
        file_read(&contents, on_disk) &&
        digest_add(DIGEST_START, (semver_text){contents.data, contents.length}) == file->digest;

    buffer_free(&contents);
    return is_same;
}

/* Until the commit is made, only its hooks change our files. Later, it may be someone's work. */
static void put_back_files(const struct repo *repo, const struct journal *journal,
                           const struct strings *edited)
{
    for (size_t i = 0; i < journal->files.count; i++) {
        const struct journal_file *file = &journal->files.items[i];
        const char *on_disk = keep_printf("%s%s", repo->work_tree, file->path);
        const char *old = journal_copy_of(journal, i, "old");
        bool is_ours = journal->commit.size ? !is_listed(edited, file->path) : journal->is_own;

        file_forget_move(on_disk);
        if (!is_ours && !is_as_written(file, on_disk))
            continue;
        if (file->existed && file_exists(old))
            file_move(old, on_disk);
        else if (!file->existed && remove(on_disk) && errno != ENOENT)
            die(NULL, "cannot remove '%s': %s", on_disk, strerror(errno));
    }
}

/* A hook may have staged more files. Those that it changed are put back, and new ones only
 * unstaged. */
static void take_back_changes(const struct repo *repo, const struct journal *journal,
                              const struct oid *head)
{
    const char *start = keep_text(text_of(oid_hex(&journal->start).digits));
    const char *commit =
        journal->commit.size ? keep_text(text_of(oid_hex(&journal->commit).digits)) : NULL;
    const char *end = commit ? commit : "--cached";
    const struct strings *staged = work_tree_diff(GIT_ARGS(start, end));
    const struct strings *changed = work_tree_diff(GIT_ARGS("--diff-filter=a", start, end));
    const struct strings *edited = work_tree_diff(GIT_ARGS(commit));
    struct strings *to_unstage = keep_alloc(1, sizeof *to_unstage);
    struct strings *to_restore = keep_alloc(1, sizeof *to_restore);

    for (size_t i = 0; i < staged->count; i++) {
        const char *path = staged->items[i];

        if (!commit && !journal->is_own && !is_own_file(journal, path))
            continue;
        PUSH(to_unstage, path);
        if (!is_own_file(journal, path) && is_listed(changed, path) && !is_listed(edited, path))
            PUSH(to_restore, path);
    }
    if (!oid_equal(head, &journal->start))
        work_tree_move_head(&journal->start, head);
    put_back_files(repo, journal, edited);
    work_tree_unstage(&journal->start, to_unstage);
    work_tree_restore(to_restore);
}

static void take_back_commit(struct strings *left, const struct repo *repo, struct journal *journal)
{
    struct oid head = {0};

    repo_resolve(&head, repo, "HEAD^{commit}");
    if (!journal->commit.size && is_release_commit(journal, &head))
        journal->commit = head;
    if (strcmp(work_tree_head_ref(), journal->ref) != 0 ||
        !(oid_equal(&head, &journal->start) || oid_equal(&head, &journal->commit))) {
        PUSH(left,
             keep_printf("HEAD has moved on from %s, so its commits and files stay as they are",
                         oid_short(&journal->start)));
        return;
    }
    take_back_changes(repo, journal, &head);

    const struct strings *differing = work_tree_diff(GIT_ARGS("HEAD"));
    for (size_t i = 0; i < differing->count; i++)
        PUSH(left, keep_printf("'%s' was changed by a hook or by hand, and stays as it is",
                               differing->items[i]));
}

const struct strings *undo_release(const struct repo *repo, struct journal *journal)
{
    struct strings *left = keep_alloc(1, sizeof *left);

    if (journal->files.count && !repo->work_tree)
        die("run this in the work tree", "cannot put the files back from here");
    journal_free_space(journal);
    withdraw_tags(repo, journal);
    if (journal->files.count)
        take_back_commit(left, repo, journal);
    journal_remove(journal);
    if (journal->files.count)
        work_tree_refresh();
    return left;
}
