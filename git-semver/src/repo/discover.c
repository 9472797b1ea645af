/* Asks git where the repository is. Its refusal is final. */
#include <string.h>

#include "base/report.h"
#include "repo/layout.h"
#include "repo/ordinary.h"
#include "util/platform.h"

#define NOT_FOUND "not a git repository"

enum answer {
    COMMON_DIR,
    OBJECTS_DIR,
    SHALLOW_FILE,
    OBJECT_FORMAT,
    REF_FORMAT,
    IS_BARE,
    PREFIX,
    ALWAYS_ANSWERED, /* then the way to the work tree and HEAD, each if there is one */
};

static void read_answers(struct repo *repo, const struct process_result *result)
{
    semver_text lines[ALWAYS_ANSWERED + 2] = {0};
    semver_text rest = result->output;
    size_t count = 0;

    while (count < COUNT_OF(lines) && text_take_until(&lines[count], &rest, '\n'))
        count++;
    if (!result->status && count && oid_parse(&repo->head, lines[count - 1]))
        count--;
    if (rest.length || count < ALWAYS_ANSWERED || count > ALWAYS_ANSWERED + 1 ||
        !(text_is(lines[IS_BARE], "true") || text_is(lines[IS_BARE], "false")))
        die_with_hints("cannot tell where the repository is from what 'git rev-parse' printed",
                       "git-semver needs git 2.31 or later, and a path without a line break");

    repo->found = true;
    repo->ref_prefix = "";
    repo->common_dir = arena_copy(lines[COMMON_DIR]);
    repo->objects_dir = arena_copy(lines[OBJECTS_DIR]);
    repo->shallow_file = arena_copy(lines[SHALLOW_FILE]);
    repo->oid_size = text_is(lines[OBJECT_FORMAT], "sha1") ? 20 : 32;
    repo->plain_refs = layout_has_plain_refs(&repo->config, lines[REF_FORMAT]);
    repo->bare = text_is(lines[IS_BARE], "true");
    repo->subdirectory = arena_copy(lines[PREFIX]);
    if (count > ALWAYS_ANSWERED) {
        /* From outside the work tree, git gives its absolute path. */
        semver_text way = lines[ALWAYS_ANSWERED];

        repo->work_tree =
            arena_printf("%.*s%s", TEXT_ARGS(way), os_is_absolute(arena_copy(way)) ? "/" : "");
    }

    if (os_getenv("GIT_QUARANTINE_PATH")) {
        repo->incoming_dir = repo->objects_dir;
        repo->objects_dir = arena_printf("%s/objects", repo->common_dir);
    }

    const char *shallow_file = os_getenv("GIT_SHALLOW_FILE");
    /* For a push, that file has the client's boundaries too, even where the server has more. */
    if (shallow_file && repo->incoming_dir)
        repo->offered_shallow_file = shallow_file;
    else if (shallow_file)
        repo->shallow_file = shallow_file;
}

/* Dies if git refuses the repository. */
static struct process_result run_rev_parse(void)
{
    struct process_result result = git_run(GIT_ARGS(
        "rev-parse", "--path-format=absolute", "--git-common-dir", "--git-path", "objects",
        "--git-path", "shallow", "--show-object-format", "--show-ref-format",
        "--is-bare-repository", "--show-prefix", "--show-cdup", "--quiet", "--verify", "HEAD"));

    /* 1 only means that HEAD names nothing. */
    if (result.status > 1 && !strstr(result.errors, NOT_FOUND))
        git_die(&result, NULL);
    return result;
}

struct repo *repo_discover(void)
{
    struct repo *repo = arena_alloc(1, sizeof *repo);
    struct process *config = config_start();
    struct process_result result;
    struct repo ordinary;

    if (!text_is(repo_wanted_backend(), "git") && ordinary_find(&ordinary)) {
        config_finish(&repo->config, config);
        if (ordinary_is_confirmed(&repo->config)) {
            ordinary.config = repo->config;
            *repo = ordinary;
            return repo;
        }
        result = run_rev_parse();
    } else {
        result = run_rev_parse();
        config_finish(&repo->config, config);
    }

    const char *absent = strstr(result.errors, NOT_FOUND);
    if (result.status <= 1)
        read_answers(repo, &result);
    else
        repo->reason = arena_copy((semver_text){absent, strcspn(absent, "\n")});
    return repo;
}
