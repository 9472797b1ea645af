#include "release/rollback.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/porcelain.h"
#include "repo/remote.h"
#include "repo/work_tree.h"
#include "util/digest.h"
#include "util/platform.h"

enum push_state rollback_ask_remote(const struct repo *repo, const struct journal *journal)
{
    if (!journal->is_own && !journal->is_pushing && journal->commit.size &&
        remote_branch_contains(&journal->commit))
        return PUSHED_YES;
    if (!journal->remote || !journal->is_tagging || !journal->tags.count)
        return PUSHED_NO;

    const char *name = arena_printf("refs/tags/%s", journal->tags.items[0]);
    const struct refs *remote_refs = remote_list(journal->remote);
    struct oid own;
    if (!remote_refs)
        return journal->is_pushing ? PUSHED_UNKNOWN : PUSHED_NO;
    for (size_t i = 0; i < remote_refs->count; i++)
        if (!strcmp(remote_refs->items[i].name, name) && repo_resolve(&own, repo, name) &&
            oid_equal(&own, &remote_refs->items[i].oid))
            return PUSHED_YES;
    return PUSHED_NO;
}

static void delete_tags(const struct repo *repo, const struct journal *journal)
{
    const struct oid *target = journal->commit.size ? &journal->commit : &journal->start;

    for (size_t i = 0; journal->is_tagging && i < journal->tags.count; i++) {
        const char *name = journal->tags.items[i];
        struct oid commit;
        struct oid tag;

        if (repo_resolve(&tag, repo, arena_printf("refs/tags/%s", name)) &&
            repo_resolve(&commit, repo, arena_printf("%s^{commit}", oid_hex(&tag).digits)) &&
            oid_equal(&commit, target))
            repo_delete_tag(name, &tag);
    }
}

static bool is_listed(const struct strings *paths, const char *path)
{
    for (size_t i = 0; i < paths->count; i++)
        if (!strcmp(paths->items[i], path))
            return true;
    return false;
}

static const struct journal_file *own_file(const struct journal *journal, const char *path)
{
    for (size_t i = 0; i < journal->files.count; i++)
        if (!strcmp(journal->files.items[i].path, path))
            return &journal->files.items[i];
    return NULL;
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

static const char *on_disk(const struct repo *repo, const struct journal_file *file)
{
    return arena_printf("%s%s", repo->work_tree, file->path);
}

static const char *id_of(const struct oid *oid)
{
    return arena_copy(text_of(oid_hex(oid).digits));
}

/*
 * The release may have stopped between making its commit and recording it. After a kill, the user
 * may also have committed by hand, so the commit must then be exactly what the release would have
 * made. This starts a new git, since Ctrl-C also ends the ones that were reading objects.
 */
static bool is_release_commit(const struct repo *repo, const struct journal *journal,
                              const struct oid *oid)
{
    semver_text object = git_run(GIT_ARGS("cat-file", "commit", id_of(oid))).output;
    struct commit_object commit;
    struct oid parent;

    if (!commit_object_parse(&commit, object) || commit.parent_count != 1 ||
        !commit_take_parent(&parent, &commit.parents) || !oid_equal(&parent, &journal->start) ||
        !strstr(commit.message.data, journal_subject(journal)))
        return false;
    for (size_t i = 0; i < journal->files.count && !journal->is_own; i++)
        if (!is_as_written(&journal->files.items[i], on_disk(repo, &journal->files.items[i])))
            return false;
    return journal->is_own ||
           (work_tree_diff(GIT_ARGS(id_of(&journal->start), id_of(oid)))->count ==
                journal->files.count &&
            !remote_branch_contains(oid));
}

/* The paths that differ from the start. */
struct diffs {
    const struct strings *staged;  /* in the release's commit, or else in the index */
    const struct strings *changed; /* those of them that are not new */
    const struct strings *edited;  /* in the work tree, since */
    const char *copy;              /* a commit with all of that, if there is more than we wrote */
};

static bool has_more_than_ours(const struct repo *repo, const struct journal *journal,
                               const struct diffs *diffs)
{
    for (size_t i = 0; i < diffs->staged->count; i++) {
        const struct journal_file *file = own_file(journal, diffs->staged->items[i]);

        if (file ? !is_as_written(file, on_disk(repo, file)) &&
                       (!journal->commit.size || !is_listed(diffs->edited, file->path))
                 : is_listed(diffs->changed, diffs->staged->items[i]))
            return true;
    }
    return false;
}

/* A hook's changes are rolled back with the commit. They might be a user's, so a copy is kept. */
static struct diffs find_diffs(const struct repo *repo, const struct journal *journal)
{
    const char *start = id_of(&journal->start);
    const char *commit = journal->commit.size ? id_of(&journal->commit) : NULL;
    struct diffs diffs = {
        work_tree_diff(GIT_ARGS(start, commit ? commit : "--cached")),
        work_tree_diff(GIT_ARGS("--diff-filter=a", start, commit ? commit : "--cached")),
        work_tree_diff(GIT_ARGS(commit)), NULL};

    if ((commit || journal->is_own) && has_more_than_ours(repo, journal, &diffs))
        diffs.copy = commit ? commit : work_tree_stash_create();
    return diffs;
}

static void restore_files(const struct repo *repo, const struct journal *journal,
                          const struct diffs *diffs)
{
    for (size_t i = 0; i < journal->files.count; i++) {
        const struct journal_file *file = &journal->files.items[i];
        const char *path = on_disk(repo, file);
        const char *old = journal_copy_path(journal, i, "old");
        bool is_copied =
            diffs->copy && (!journal->commit.size || !is_listed(diffs->edited, file->path));

        file_remove_temporary(path);
        if (!is_copied && !is_as_written(file, path))
            continue;
        if (file->existed && file_exists(old))
            file_move(old, path);
        else if (!file->existed && !os_remove(path) && errno != ENOENT)
            die("cannot remove '%s': %s", path, strerror(errno));
    }
}

/* A new file that a hook staged is only unstaged. Returns the copy, if one was kept. */
static const char *roll_back_changes(const struct repo *repo, const struct journal *journal,
                                     const struct oid *head)
{
    struct diffs diffs = find_diffs(repo, journal);
    struct strings *to_unstage = arena_alloc(1, sizeof *to_unstage);
    struct strings *to_restore = arena_alloc(1, sizeof *to_restore);

    for (size_t i = 0; i < diffs.staged->count; i++) {
        const char *path = diffs.staged->items[i];

        if (!journal->commit.size && !journal->is_own && !own_file(journal, path))
            continue;
        ARENA_PUSH(to_unstage, path);
        if (diffs.copy && !own_file(journal, path) && is_listed(diffs.changed, path) &&
            !is_listed(diffs.edited, path))
            ARENA_PUSH(to_restore, path);
    }
    if (!oid_equal(head, &journal->start))
        work_tree_move_head(&journal->start, head);
    restore_files(repo, journal, &diffs);
    work_tree_unstage(&journal->start, to_unstage);
    work_tree_restore(to_restore);
    return diffs.copy;
}

static void roll_back_commit(struct strings *left, const struct repo *repo, struct journal *journal)
{
    struct oid head = {0};

    repo_resolve(&head, repo, "HEAD^{commit}");
    if (!journal->commit.size && is_release_commit(repo, journal, &head))
        journal->commit = head;
    if (strcmp(work_tree_head_ref(), journal->ref) != 0 ||
        !(oid_equal(&head, &journal->start) || oid_equal(&head, &journal->commit))) {
        ARENA_PUSH(left, arena_printf(
                             "HEAD has moved on from %s, so its commits and files stay as they are",
                             oid_short(&journal->start)));
        return;
    }

    const char *copy = roll_back_changes(repo, journal, &head);
    if (copy)
        ARENA_PUSH(left,
                   arena_printf("what a hook or someone else changed meanwhile is taken back too; "
                                "to see it: git diff HEAD %.12s",
                                copy));

    const struct strings *differing = work_tree_diff(GIT_ARGS("HEAD"));
    for (size_t i = 0; i < differing->count; i++)
        ARENA_PUSH(left, arena_printf("'%s' was changed by a hook or by hand, and stays as it is",
                                      differing->items[i]));
}

const struct strings *rollback_release(const struct repo *repo, struct journal *journal)
{
    struct strings *left = arena_alloc(1, sizeof *left);

    if (journal->files.count && !repo->work_tree)
        die_with_hints("cannot put the files back from here", "run this in the work tree");
    if (!journal->is_own && journal->files.count && strcmp(work_tree_head_ref(), journal->ref) != 0)
        exit_with_error(EXIT_NO,
                        arena_printf("the release was begun on %s",
                                     *journal->ref ? journal->ref : "a detached HEAD"),
                        arena_printf("switch back first; or to leave that as it is: rm -r %s",
                                     arena_shell_quote(journal->directory)));
    journal_free_space(journal);
    delete_tags(repo, journal);
    if (journal->files.count)
        roll_back_commit(left, repo, journal);
    journal_remove(journal);
    if (journal->files.count)
        work_tree_refresh();
    return left;
}
