/* Opening a repository, resolving revisions and reading objects. */
#include <string.h>

#include "base/report.h"
#include "repo/backend.h"
#include "repo/missing.h"

#define NOT_FOUND "not a git repository"

/* ---- Opening --------------------------------------------------------------------------------- */

/* The lines that start_rev_parse() asks for. */
enum {
    COMMON_DIR,
    OBJECTS_DIR,
    SHALLOW_FILE,
    OBJECT_FORMAT,
    REF_FORMAT,
    IS_BARE,
    PREFIX,
    FIXED_LINES, /* then the path to the top of the work tree and HEAD, each if there is one */
};

static struct process *start_rev_parse(void)
{
    return git_start(GIT_ARGS("rev-parse", "--path-format=absolute", "--git-common-dir",
                              "--git-path", "objects", "--git-path", "shallow",
                              "--show-object-format", "--show-ref-format", "--is-bare-repository",
                              "--show-prefix", "--show-cdup", "--quiet", "--verify", "HEAD"));
}

static bool extension_keeps_ref_files(semver_text extension, const char *value)
{
    if (text_is(extension, "refstorage"))
        return value && text_is(text_of(value), "files");
    return text_is_one_of(extension, "noop noop-v1 preciousobjects partialclone worktreeconfig "
                                     "relativeworktrees objectformat");
}

/* An extension that we do not know could move the refs, so it counts as doing that. */
static bool uses_ref_files(const struct config *config, semver_text ref_format)
{
    const char *backend = os_getenv("GIT_REFERENCE_BACKEND");

    for (size_t i = 0; i < config->count; i++) {
        semver_text key = text_of(config->items[i].key);

        if (text_take(&key, "extensions.") &&
            !extension_keeps_ref_files(key, config->items[i].value))
            return false;
    }
    /* A git that is too old for any other format prints the option back. */
    return !(backend && *backend) && text_is_one_of(ref_format, "files --show-ref-format");
}

static void parse_rev_parse(struct repo *repo, const struct process_result *result)
{
    semver_text lines[FIXED_LINES + 2] = {0};
    semver_text rest = result->output;
    size_t count = 0;

    while (count < COUNT_OF(lines) && text_take_until(&lines[count], &rest, '\n'))
        count++;
    if (!result->status && count && oid_parse(&repo->head, lines[count - 1]))
        count--;
    if (rest.length || count < FIXED_LINES || count > FIXED_LINES + 1 ||
        !(text_is(lines[IS_BARE], "true") || text_is(lines[IS_BARE], "false")))
        die_with_hints("cannot tell where the repository is from what 'git rev-parse' printed",
                       "git-semver needs git 2.31 or later, and a path without a line break");

    repo->found = true;
    repo->ref_prefix = "";
    repo->common_dir = arena_copy(lines[COMMON_DIR]);
    repo->objects_dir = arena_copy(lines[OBJECTS_DIR]);
    repo->shallow_file = arena_copy(lines[SHALLOW_FILE]);
    repo->oid_size = text_is(lines[OBJECT_FORMAT], "sha1") ? 20 : 32;
    repo->has_ref_files = uses_ref_files(&repo->config, lines[REF_FORMAT]);
    repo->bare = text_is(lines[IS_BARE], "true");
    repo->subdirectory = arena_copy(lines[PREFIX]);
    if (count > FIXED_LINES) {
        /* From outside the work tree, git gives its absolute path. */
        const char *top = arena_copy(lines[FIXED_LINES]);

        repo->work_tree = arena_printf("%s%s", top, os_is_absolute(top) ? "/" : "");
    }
}

/* While it receives a push, git keeps the new objects and shallow boundaries apart. */
static void apply_quarantine(struct repo *repo)
{
    const char *shallow_file = os_getenv("GIT_SHALLOW_FILE");

    if (os_getenv("GIT_QUARANTINE_PATH")) {
        repo->quarantine_dir = repo->objects_dir;
        repo->objects_dir = arena_printf("%s/objects", repo->common_dir);
        repo->pushed_shallow_file = shallow_file;
    } else if (shallow_file) {
        repo->shallow_file = shallow_file;
    }
}

static semver_text chosen_backend(void)
{
    const char *name = os_getenv("GIT_SEMVER_BACKEND");

    return text_of(name && *name ? name : "libgit2");
}

struct repo *repo_discover(void)
{
    struct repo *repo = arena_alloc(1, sizeof *repo);
    struct process *config = config_start();
    struct process *rev_parse = start_rev_parse();

    if (text_is(chosen_backend(), "libgit2"))
        backend_init_libgit2();

    struct process_result result = git_finish(rev_parse, text_of(""));
    const char *not_found = strstr(result.errors, NOT_FOUND);
    /* Status 1 only means that HEAD names no commit. */
    if (result.status > 1 && !not_found)
        git_die(&result, NULL);
    config_finish(&repo->config, config);
    if (result.status > 1) {
        repo->reason = arena_copy((semver_text){not_found, strcspn(not_found, "\n")});
        return repo;
    }
    parse_rev_parse(repo, &result);
    apply_quarantine(repo);
    repo->git = backend_open_git();
    return repo;
}

void repo_open(struct repo *repo)
{
    semver_text backend = chosen_backend();

    if (!repo->found)
        die_with_hints(repo->reason,
                       "run this inside a repository, or name one: git -C <path> semver");
    if (!text_is(backend, "git") && !text_is(backend, "libgit2"))
        die_with_hints(arena_printf("bad value '%s' in GIT_SEMVER_BACKEND", backend.data),
                       "it takes 'libgit2' or 'git'");
    if (!repo->libgit2 && text_is(backend, "libgit2"))
        repo->libgit2 = backend_open_libgit2(repo);
}

/* ---- Revisions ------------------------------------------------------------------------------- */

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

/* ---- Objects --------------------------------------------------------------------------------- */

struct object repo_read(struct repo *repo, const struct oid *oid)
{
    struct object object = {.type = OBJECT_MISSING};

    if (repo->libgit2)
        object = repo->libgit2->read_object(repo->libgit2, oid);
    /* It may be loose, in an alternate object directory, or in a pack that has just been made. */
    if (object.type == OBJECT_MISSING)
        object = repo->git->read_object(repo->git, oid);
    if (object.type == OBJECT_MISSING)
        missing_check_permissions(repo, oid);
    return object;
}

semver_text repo_read_as(struct repo *repo, const struct oid *oid, enum object_type type)
{
    struct object object = repo_read(repo, oid);

    if (object.type == OBJECT_MISSING)
        die_with_hints(arena_printf("%s %s is missing or corrupt", object_type_name(type),
                                    oid_hex(oid).digits),
                       type == OBJECT_TREE ? missing_trees_hint() : FSCK_HINT);
    if (object.type != type)
        die_with_hints(arena_printf("object %s is a %s, not a %s", oid_hex(oid).digits,
                                    object_type_name(object.type), object_type_name(type)),
                       FSCK_HINT);
    return object.data;
}
