#include "repo/porcelain.h"

#include <string.h>

#include "base/report.h"

/*
 * From inside .git, the work tree is the directory around that. NULL for any other git directory.
 */
static const char *enclosing_work_tree(void)
{
    semver_text git_dir = git_run(GIT_ARGS("rev-parse", "--absolute-git-dir")).output;
    size_t length = git_dir.length - strlen(".git\n");

    if (git_dir.length < strlen("/.git\n") || !text_is(text_after(git_dir, length - 1), "/.git\n"))
        return NULL;
    return arena_copy((semver_text){git_dir.data, length});
}

bool repo_is_dirty(const struct repo *repo, const struct strings *pathspecs)
{
    struct strings words = {0};
    const char *around = repo->bare || repo->work_tree ? NULL : enclosing_work_tree();

    if (around)
        git_add_arguments(&words, GIT_ARGS("-C", around, "--git-dir=.git", "--work-tree=."));
    else if (!repo->work_tree)
        return false;
    /* Like `git describe`, this goes by each submodule's own setting, and not by one for diffs. */
    git_add_arguments(&words,
                      GIT_ARGS("-c", "diff.ignoreSubmodules=untracked", "status", "--porcelain",
                               "--untracked-files=no", "--no-renames", "--"));
    for (size_t i = 0; i < pathspecs->count; i++)
        PUSH(&words, pathspecs->items[i]);
    PUSH(&words, NULL);

    semver_text changed = git_output(words.items, "cannot tell whether the work tree is dirty");
    LIST_FREE(&words);
    return changed.length != 0;
}

int64_t repo_local_time(void)
{
    static semver_text identity;

    /* Git must have a name to answer, and any will do. */
    if (!identity.data)
        identity = git_output(
            GIT_ARGS("-c", "user.name=a", "-c", "user.email=a", "var", "GIT_COMMITTER_IDENT"),
            "cannot tell the date");
    return identity_local_time(text_trim(identity));
}

bool repo_signs_tags(const struct repo *repo)
{
    return config_is_true(&repo->config, "tag.gpgsign") ||
           config_is_true(&repo->config, "tag.forcesignannotated");
}

int repo_create_tag(const char *name, const struct oid *commit, semver_text message, bool sign)
{
    return git_run_attached(GIT_ARGS("tag", "--cleanup=whitespace", "--annotate",
                                     sign ? "--sign" : "--no-sign", "--file=-", "--", name,
                                     oid_hex(commit).digits),
                            &message);
}

/* Unlike `git rev-parse`, this command does not fail for a ref that is absent. */
bool repo_find_tag(struct ref *out, const char *name)
{
    const char *ref = arena_printf("refs/tags/%s", name);
    semver_text listing = git_output(
        GIT_ARGS("for-each-ref", "--format=%(refname) %(objectname) %(*objectname)", ref),
        arena_printf("cannot read tag '%s'", name));
    semver_text hex;

    *out = (struct ref){.name = name};
    if (!text_take(&listing, ref) || !text_take(&listing, " ") ||
        !text_take_until(&hex, &listing, ' '))
        return false;
    oid_parse(&out->peeled, text_trim(listing));
    return oid_parse(&out->oid, hex);
}

void repo_delete_tag(const char *name, const struct oid *oid)
{
    struct ref left;

    if (git_run_attached(
            GIT_ARGS("update-ref", "-d", arena_printf("refs/tags/%s", name), oid_hex(oid).digits),
            NULL) &&
        repo_find_tag(&left, name))
        die("cannot delete tag '%s' again", name);
}

const char *repo_hooks_dir(const struct repo *repo, bool on_receiving)
{
    const char *const *words = GIT_ARGS("-C", repo->common_dir, "--git-dir=.", "rev-parse",
                                        "--path-format=absolute", "--git-path", "hooks");
    /* A relative core.hooksPath starts where the hook runs: for these, in the git directory. */
    struct process_result result = git_run(on_receiving ? words : words + 3);

    if (result.status || !result.output.length)
        git_die(&result, "cannot find the hooks directory");
    return arena_copy((semver_text){result.output.data, result.output.length - 1});
}
