/*
 * The user may be at work meanwhile. So a file or an entry of the index is put back only if it has
 * exactly what the release wrote, what one of its hooks staged, or what --exec left in it. A git
 * command that fails is never taken for an answer: the rollback dies, and the journal stays.
 */
#include "release/rollback.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "release/exec.h"
#include "repo/porcelain.h"
#include "repo/remote.h"
#include "repo/work_tree.h"
#include "util/platform.h"

/* For a release without a tag. Someone may have built on the commit since, and we have fetched
 * that. */
static enum push_state ask_for_commit(const struct journal *journal)
{
    const struct refs *remote_refs = remote_list(journal->remote);

    if (!remote_refs)
        return PUSHED_UNKNOWN;
    for (size_t i = 0; i < remote_refs->count; i++)
        if (oid_equal(&remote_refs->items[i].oid, journal_tip(journal)))
            return PUSHED_YES;
    return journal->commit.size && remote_branch_contains(&journal->commit) ? PUSHED_YES
                                                                            : PUSHED_NO;
}

enum push_state rollback_ask_remote(const struct journal *journal)
{
    if (!journal->is_own && !journal->is_pushing && journal->commit.size &&
        remote_branch_contains(&journal->commit))
        return PUSHED_YES;
    if (journal->is_pushing && !journal->is_tagging)
        return ask_for_commit(journal);
    if (!journal->remote || !journal->is_tagging || journal->taken_tag)
        return PUSHED_NO;

    const char *name = arena_printf("refs/tags/%s", journal->tags.items[0]);
    const struct refs *remote_refs = remote_list(journal->remote);
    struct ref own;
    if (!remote_refs)
        return journal->is_pushing ? PUSHED_UNKNOWN : PUSHED_NO;
    for (size_t i = 0; i < remote_refs->count; i++)
        if (!strcmp(remote_refs->items[i].name, name) &&
            repo_find_tag(&own, journal->tags.items[0]) &&
            oid_equal(&own.oid, &remote_refs->items[i].oid))
            return PUSHED_YES;
    return PUSHED_NO;
}

/* ---- Tags and commits ------------------------------------------------------------------------ */

static void delete_tags(struct strings *left, const struct journal *journal)
{
    const struct oid *target = journal->commit.size ? &journal->commit : &journal->start;
    bool may_be_own = journal->is_tagging;

    for (size_t i = 0; i < journal->tags.count; i++) {
        const char *name = journal->tags.items[i];
        struct ref tag;

        may_be_own = may_be_own && !(journal->taken_tag && !strcmp(journal->taken_tag, name));
        if (!repo_find_tag(&tag, name))
            continue;
        if (may_be_own && oid_equal(ref_target(&tag), target))
            repo_delete_tag(name, &tag.oid);
        else
            ARENA_PUSH(left, arena_printf("tag '%s' stays, on commit %s", name,
                                          oid_short(ref_target(&tag))));
    }
}

static const char *id_of(const struct oid *oid)
{
    return arena_copy(text_of(oid_hex(oid).digits));
}

static const struct strings *paths_between(const struct oid *from, const struct oid *to)
{
    return work_tree_diff(NULL, GIT_ARGS(id_of(from), id_of(to)));
}

/* This starts a new git, since Ctrl-C also ends the ones that were reading objects. */
static bool has_subject(struct oid *parent, const struct oid *oid, const char *subject)
{
    semver_text object =
        git_output(GIT_ARGS("cat-file", "commit", id_of(oid)), "cannot read the latest commit");
    struct commit_object commit;

    return commit_object_parse(&commit, object) && commit.parent_count == 1 &&
           commit_take_parent(parent, &commit.parents) && strstr(commit.message.data, subject);
}

/* A hook that runs late may have staged more than git has committed. */
bool rollback_is_own_commit(struct oid *parent, const struct journal *journal,
                            const struct oid *commit, const char *subject)
{
    if (oid_equal(commit, journal_tip(journal)) || !has_subject(parent, commit, subject))
        return false;

    const struct strings *unlike =
        work_tree_diff(journal->index, GIT_ARGS("--cached", id_of(commit)));
    const struct strings *changed =
        unlike->count ? paths_between(journal_tip(journal), commit) : unlike;
    for (size_t i = 0; i < changed->count; i++)
        if (paths_include(unlike, changed->items[i]))
            return false;
    return true;
}

/* Like rollback_is_own_commit(), for a journal that has no index. */
static bool has_only_own_files(const struct repo *repo, const struct journal *journal,
                               const struct oid *commit)
{
    struct oid parent;

    for (size_t i = 0; i < journal->files.count; i++)
        if (!journal_file_is_as_written(&journal->files.items[i], repo))
            return false;
    return has_subject(&parent, commit, journal_subject(journal)) &&
           oid_equal(&parent, &journal->start) &&
           paths_between(&parent, commit)->count == journal->files.count;
}

/* Moves HEAD back past the release's commits, unless others follow them. Returns where it is then.
 */
static struct oid drop_commits(const struct repo *repo, struct journal *journal)
{
    struct oid head = work_tree_head();
    struct oid parent;

    /* The release may have stopped between making a commit and recording it. */
    if (journal->committing &&
        rollback_is_own_commit(&parent, journal, &head, journal->committing) &&
        !remote_branch_contains(&head)) {
        work_tree_move_head(&parent, &head);
        head = parent;
    }
    if (!journal->index && !journal->commit.size && has_only_own_files(repo, journal, &head) &&
        !remote_branch_contains(&head))
        journal->commit = head;
    if ((!oid_equal(&head, &journal->commit) && !oid_equal(&head, &journal->dev_commit)) ||
        strcmp(work_tree_head_ref(), journal->ref) != 0)
        return head;
    work_tree_move_head(&journal->start, &head);
    return journal->start;
}

/* ---- Files ----------------------------------------------------------------------------------- */

struct rollback {
    const struct repo *repo;
    const struct journal *journal;
    struct strings *left;
    const struct oid *before; /* the commit that has the files as they were before the release */
    struct strings written;   /* the paths of the journal's files */
    const struct strings *committed; /* the paths that HEAD still has changed, and that stay so */
};

static void restore_written_files(const struct rollback *rollback)
{
    for (size_t i = rollback->journal->files.count; i--;) {
        const struct journal_file *file = &rollback->journal->files.items[i];
        const char *path = arena_printf("%s%s", rollback->repo->work_tree, file->path);
        const char *old = journal_copy_path(rollback->journal, i, "old");

        file_remove_temporary(path);
        if (paths_include(rollback->committed, file->path) ||
            !journal_file_is_as_written(file, rollback->repo))
            continue;
        if (file->existed && file_exists(old))
            file_move(old, path);
        else if (!file->existed && !os_remove(path) && errno != ENOENT)
            die("cannot remove '%s': %s", path, strerror(errno));
    }
}

/*
 * Takes back what the hooks staged into `tree`. That might be the user's work, so a warning names
 * the tree, and a new file is only unstaged.
 */
static void restore_staged_files(const struct rollback *rollback, const struct oid *tree)
{
    const struct journal *journal = rollback->journal;
    const struct strings *staged = paths_between(rollback->before, tree);
    const struct strings *added =
        work_tree_diff(NULL, GIT_ARGS("--diff-filter=A", id_of(rollback->before), id_of(tree)));
    const struct strings *edited = work_tree_diff(journal->index, GIT_ARGS(id_of(tree)));
    const struct strings *restaged = work_tree_diff(NULL, GIT_ARGS("--cached", id_of(tree)));
    struct strings to_unstage = {0};
    bool has_warned = false;

    for (size_t i = 0; i < staged->count; i++) {
        const char *path = staged->items[i];

        if (paths_include(rollback->committed, path))
            continue;
        if (!paths_include(restaged, path))
            ARENA_PUSH(&to_unstage, path);
        if (paths_include(edited, path) ||
            (paths_include(added, path) && !paths_include(&rollback->written, path)))
            continue;
        if (!has_warned)
            ARENA_PUSH(rollback->left,
                       arena_printf("what %s is taken back too; to see it: git diff HEAD %.12s",
                                    journal->exec ? "was changed while the commands ran"
                                                  : "a commit hook has staged",
                                    id_of(tree)));
        has_warned = true;
        work_tree_patch(rollback->repo, path, tree, rollback->before);
    }
    work_tree_unstage(rollback->before, &to_unstage);
}

static void warn_of_changed_files(const struct rollback *rollback)
{
    const char *expected = rollback->committed->count ? "HEAD" : id_of(rollback->before);
    const struct strings *lists[] = {work_tree_diff(NULL, GIT_ARGS(expected)),
                                     work_tree_diff(NULL, GIT_ARGS("--cached", expected))};
    struct strings paths = {0};

    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i]->count; j++)
            if (!paths_include(&paths, lists[i]->items[j]))
                ARENA_PUSH(&paths, lists[i]->items[j]);
    for (size_t i = 0; i < rollback->journal->files.count; i++) {
        const struct journal_file *file = &rollback->journal->files.items[i];

        if (!file->existed && !paths_include(&paths, file->path) &&
            !paths_include(rollback->committed, file->path) &&
            file_exists(arena_printf("%s%s", rollback->repo->work_tree, file->path)))
            ARENA_PUSH(&paths, file->path);
    }
    for (size_t i = 0; i < paths.count; i++)
        ARENA_PUSH(rollback->left,
                   arena_printf("'%s' was changed by a hook or by hand, and stays as it is%s",
                                paths.items[i],
                                paths_include(&rollback->written, paths.items[i])
                                    ? "; it may still have the release's changes"
                                    : ""));
}

static void roll_back_commits(struct strings *left, const struct repo *repo,
                              struct journal *journal)
{
    struct oid head = drop_commits(repo, journal);
    struct rollback rollback = {
        .repo = repo,
        .journal = journal,
        .left = left,
        .before = journal->staged.size ? &journal->staged : &journal->start,
        .committed = paths_between(&journal->start, &head),
    };
    struct oid trees[] = {{{0}, 0}, journal->dev_commit, journal->commit};

    for (size_t i = 0; i < journal->files.count; i++)
        ARENA_PUSH(&rollback.written, journal->files.items[i].path);
    if (journal->committing || (journal->exec && !journal->commit.size && !journal->is_tagging)) {
        /* A git that was killed has left its lock. */
        os_remove(arena_printf("%s.lock", journal->index));
        if (journal->exec == EXEC_RUNNING) {
            exec_stage_changes(journal);
            journal_record_exec_staged(journal);
        }
        trees[0] = work_tree_write_tree(journal->index);
    }
    restore_written_files(&rollback);
    for (size_t i = 0; i < COUNT_OF(trees); i++)
        if (trees[i].size)
            restore_staged_files(&rollback, &trees[i]);
    if (!journal->index && !journal->commit.size && oid_equal(&head, &journal->start))
        work_tree_unstage(&head, &rollback.written);
    warn_of_changed_files(&rollback);

    head = work_tree_head();
    if (!oid_equal(&head, &journal->start) || strcmp(work_tree_head_ref(), journal->ref) != 0)
        ARENA_PUSH(left, arena_printf("HEAD has moved on from %s, so its commits stay as they are",
                                      oid_short(&journal->start)));
}

void rollback_release(struct strings *left, const struct repo *repo, struct journal *journal)
{
    bool has_files = journal->files.count || journal->staged.size || journal->exec;

    if (has_files && !repo->work_tree)
        die_with_hints("cannot put the files back from here", "run this in the work tree");
    if (!journal->is_own && has_files && strcmp(work_tree_head_ref(), journal->ref) != 0)
        exit_with_error(EXIT_NO,
                        arena_printf("the release was begun on %s",
                                     *journal->ref ? journal->ref : "a detached HEAD"),
                        arena_printf("switch back first; or to leave that as it is: rm -r %s",
                                     arena_shell_quote(journal->directory)));
    journal_free_space(journal);
    delete_tags(left, journal);
    if (has_files)
        roll_back_commits(left, repo, journal);
    journal_remove(journal);
    if (has_files)
        work_tree_refresh();
}
