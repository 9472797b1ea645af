/* Asks git what a revision names. HEAD is known from the start. */
#include <string.h>

#include "base/report.h"
#include "repo/repo.h"

static _Noreturn void die_of_broken_head(void)
{
    die_with_hints("HEAD, or the branch that it names, is broken", FSCK_HINT);
}

bool repo_resolve(struct oid *out, const struct repo *repo, const char *revision)
{
    if (!strcmp(revision, "HEAD")) {
        /* A branch without commits still has a name, and a damaged one does not. */
        if (!repo->head.size && git_run(GIT_ARGS("symbolic-ref", "--quiet", "HEAD")).status)
            die_of_broken_head();
        *out = repo->head;
        return out->size != 0;
    }

    struct process_result result =
        git_run(GIT_ARGS("rev-parse", "--quiet", "--verify", "--end-of-options", revision));
    return !result.status && oid_parse(out, text_trim(result.output));
}

void repo_reread_head(struct repo *repo)
{
    repo->branches = NULL;
    if (!repo_resolve(&repo->head, repo, "HEAD^{commit}"))
        die_of_broken_head();
}
