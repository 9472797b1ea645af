#include "repo/porcelain.h"

#include <stdlib.h>

#include "base/report.h"

static void add_words(struct strings *words, const char *const *more)
{
    for (; *more; more++)
        PUSH(words, *more);
}

bool repo_is_dirty(const struct repo *repo, const struct strings *paths)
{
    struct strings words = {0};

    if (repo->bare)
        return false;
    add_words(&words, GIT_ARGS("status", "--porcelain", "--untracked-files=no",
                               "--ignore-submodules=untracked", "--no-renames", "--"));
    for (size_t i = 0; i < paths->count; i++)
        PUSH(&words, keep_printf(":(top,literal)%s", paths->items[i]));
    PUSH(&words, NULL);

    struct process_result result = git_run(words.items);
    free(words.items);
    if (result.status)
        git_die(&result, "cannot tell whether the work tree is dirty");
    return result.output.length != 0;
}

bool repo_signs_tags(const struct repo *repo)
{
    return config_is_true(&repo->config, "tag.gpgsign") ||
           config_is_true(&repo->config, "tag.forcesignannotated");
}

bool repo_create_tag(const char *name, const struct oid *commit, const struct strings *paragraphs,
                     bool sign)
{
    struct strings words = {0};

    add_words(&words, GIT_ARGS("tag", "--cleanup=whitespace", sign ? "--sign" : "--annotate"));
    for (size_t i = 0; i < paragraphs->count; i++)
        add_words(&words, GIT_ARGS("--message", paragraphs->items[i]));
    add_words(&words, GIT_ARGS("--", name, keep_printf("%s", oid_hex(commit).digits)));
    PUSH(&words, NULL);

    int status = git_run_attached(words.items);
    free(words.items);
    return status == 0;
}

void repo_withdraw_tag(const char *name, const struct oid *oid)
{
    if (git_run_attached(
            GIT_ARGS("update-ref", "-d", keep_printf("refs/tags/%s", name), oid_hex(oid).digits)))
        die(NULL, "cannot delete tag '%s' again", name);
}

const char *repo_hooks_dir(const struct repo *repo, bool on_receiving)
{
    const char *const *words = GIT_ARGS("-C", repo->common_dir, "--git-dir=.", "rev-parse",
                                        "--path-format=absolute", "--git-path", "hooks");
    /* A relative core.hooksPath starts where the hook runs: for these, in the git directory. */
    struct process_result result = git_run(on_receiving ? words : words + 3);

    if (result.status || !result.output.length)
        git_die(&result, "cannot find the hooks directory");
    return keep_text((semver_text){result.output.data, result.output.length - 1});
}
