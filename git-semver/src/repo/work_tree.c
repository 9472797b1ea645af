#include "repo/work_tree.h"

#include <string.h>

#include "base/file.h"
#include "base/report.h"

static const char *first_line(semver_text output)
{
    semver_text line = {0};

    text_take_until(&line, &output, '\n');
    return arena_copy(line);
}

const char *work_tree_git_dir(void)
{
    return first_line(git_output(GIT_ARGS("rev-parse", "--absolute-git-dir"), NULL));
}

const char *work_tree_head_ref(void)
{
    struct process_result result = git_run(GIT_ARGS("symbolic-ref", "--quiet", "HEAD"));

    if (result.status > 1)
        git_die(&result, "cannot read HEAD");
    return result.status ? "" : first_line(result.output);
}

const char *work_tree_operation(const char *git_dir)
{
    static const char *const signs[][2] = {
        {"rebase-merge", "rebase"},          {"rebase-apply", "rebase"}, {"MERGE_HEAD", "merge"},
        {"CHERRY_PICK_HEAD", "cherry-pick"}, {"REVERT_HEAD", "revert"},
    };

    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (file_exists(arena_printf("%s/%s", git_dir, signs[i][0])))
            return signs[i][1];
    return NULL;
}

bool work_tree_ignores(const char *path)
{
    return !git_run(GIT_ARGS("check-ignore", "--quiet", "--", path)).status;
}

static bool leads_outside(const char *top, const char *path)
{
    const char *real_top = os_real_path(arena_printf("%s.", top));
    const char *real = os_real_path(arena_printf("%s%s", top, path));

    if (!real_top || !real)
        return false;

    semver_text rest = text_of(real);
    if (!text_take(&rest, real_top) ||
        !(real_top[strlen(real_top) - 1] == '/' || text_take(&rest, "/")))
        return true;
    for (semver_text name; text_take_until(&name, &rest, '/');)
        if (text_is_ignoring_case(name, ".git"))
            return true;
    return false;
}

bool work_tree_read_file(struct buffer *out, const struct repo *repo, const char *path)
{
    if (leads_outside(repo->work_tree, path))
        die_with_hints(
            arena_printf("cannot read '%s': a symbolic link leads out of the work tree", path),
            "make it a regular file, or a link to one in the repository");
    return file_read(out, arena_printf("%s%s", repo->work_tree, path));
}

const struct strings *work_tree_diff(const char *const *arguments)
{
    struct strings *paths = arena_alloc(1, sizeof *paths);
    struct strings words = {0};

    git_add_arguments(&words, GIT_ARGS("diff", "--name-only", "-z", "--no-renames", "--no-relative",
                                       "--ignore-submodules"));
    git_add_arguments(&words, arguments);
    PUSH(&words, "--");
    PUSH(&words, NULL);

    semver_text output = git_output(words.items, "cannot list the changed files");
    LIST_FREE(&words);
    for (semver_text path; text_take_until(&path, &output, '\0');)
        ARENA_PUSH(paths, arena_copy(path));
    return paths;
}

#define FOR_PATHS(...) GIT_ARGS(__VA_ARGS__, "--pathspec-from-file=-", "--pathspec-file-nul")

/* Without any path, git would take them all. */
static void run_for_paths(const char *const *arguments, const struct strings *paths,
                          const char *lead)
{
    struct buffer list = {0};

    if (!paths->count)
        return;
    for (size_t i = 0; i < paths->count; i++)
        buffer_printf(&list, ":(top,literal)%s%c", paths->items[i], '\0');

    struct process_result result =
        git_finish(git_start(arguments), (semver_text){list.data, list.length});
    buffer_free(&list);
    if (result.status)
        git_die(&result, lead);
}

void work_tree_add(const struct strings *paths)
{
    run_for_paths(FOR_PATHS("-c", "core.safecrlf=false", "add", "--force"), paths,
                  "cannot stage the files");
}

void work_tree_unstage(const struct oid *commit, const struct strings *paths)
{
    run_for_paths(FOR_PATHS("reset", "--quiet", oid_hex(commit).digits), paths,
                  "cannot reset the index");
}

void work_tree_restore(const struct strings *paths)
{
    run_for_paths(FOR_PATHS("restore"), paths, "cannot restore the files");
}

int work_tree_commit(const char *message)
{
    /* We have packs open, which a repack could not delete on Windows. */
    return git_run_attached(GIT_ARGS("-c", "gc.auto=0", "-c", "maintenance.auto=false", "commit",
                                     "--quiet", "--cleanup=whitespace", "--message", message),
                            NULL);
}

void work_tree_move_head(const struct oid *to, const struct oid *from)
{
    git_output(GIT_ARGS("update-ref", "-m", "semver release: taken back", "HEAD",
                        oid_hex(to).digits, oid_hex(from).digits),
               "cannot move HEAD back");
}

const char *work_tree_stash_create(void)
{
    struct process_result result = git_run(GIT_ARGS("stash", "create"));

    return result.status || !result.output.length ? NULL : first_line(result.output);
}

void work_tree_refresh(void)
{
    git_run(GIT_ARGS("update-index", "-q", "--refresh"));
}
