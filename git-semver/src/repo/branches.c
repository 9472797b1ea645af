#include "repo/branches.h"

#include <string.h>

bool repo_has_remote(const struct repo *repo, const char *name)
{
    return config_find(&repo->config, arena_printf("remote.%s.url", name)) ||
           config_find(&repo->config, arena_printf("remote.%s.pushurl", name)) ||
           config_find(&repo->config, arena_printf("remote.%s.fetch", name));
}

size_t repo_remote_length(const struct repo *repo, const char *name)
{
    size_t first = strcspn(name, "/");

    for (size_t length = strlen(name); length > first; length--)
        if (name[length] == '/' && repo_has_remote(repo, arena_copy((semver_text){name, length})))
            return length;
    return first;
}

/* A line is "<* or space><id> <ref> <what a symbolic ref names>". */
static void add_branch(struct branches *branches, const struct repo *repo, semver_text line)
{
    struct branch branch = {.is_current = text_take(&line, "*")};
    semver_text hex;
    semver_text ref;

    text_take(&line, " ");
    if (!text_take_until(&hex, &line, ' ') || !oid_parse(&branch.oid, hex) ||
        !text_take_until(&ref, &line, ' '))
        return;
    text_take(&ref, repo->ref_prefix);
    if (text_take(&ref, "refs/heads/")) {
        branch.name = arena_copy(ref);
        ARENA_PUSH(branches, branch);
        return;
    }

    /* A remote's HEAD stands for the branch that it names. */
    branch.is_default = line.length != 0;
    if (branch.is_default)
        ref = line;
    text_take(&ref, "refs/remotes/");

    const char *name = arena_copy(ref);
    size_t length = repo_remote_length(repo, name);
    branch.remote = arena_copy((semver_text){name, length});
    branch.name = name + length + (name[length] != '\0');
    ARENA_PUSH(branches, branch);
}

const struct branches *repo_branches(struct repo *repo)
{
    if (repo->branches)
        return repo->branches;

    struct branches *branches = arena_alloc(1, sizeof *branches);
    semver_text output =
        git_output(GIT_ARGS("for-each-ref", "--format=%(HEAD)%(objectname) %(refname) %(symref)",
                            arena_printf("%srefs/heads/", repo->ref_prefix),
                            arena_printf("%srefs/remotes/", repo->ref_prefix)),
                   "cannot list the branches");

    for (semver_text line; text_take_until(&line, &output, '\n');)
        add_branch(branches, repo, line);
    repo->branches = branches;
    return branches;
}
