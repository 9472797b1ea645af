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

static semver_text run_on_index(const char *index, const char *const *arguments, semver_text input,
                                const char *lead)
{
    struct process_result result = git_finish(git_start_with_index(index, arguments), input);

    if (result.status)
        git_die(&result, lead);
    return result.output;
}

static struct oid parse_id(semver_text output)
{
    struct oid oid;

    if (!oid_parse(&oid, text_trim(output)))
        die("git printed '%s' in place of an object ID", first_line(output));
    return oid;
}

struct oid work_tree_head(void)
{
    return parse_id(
        git_output(GIT_ARGS("rev-parse", "--verify", "HEAD^{commit}"), "cannot read HEAD"));
}

const struct strings *work_tree_diff(const char *index, const char *const *arguments)
{
    struct strings *paths = arena_alloc(1, sizeof *paths);
    struct strings words = {0};

    git_add_arguments(&words,
                      GIT_ARGS("-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "-z",
                               "--no-renames", "--no-relative", "--ignore-submodules"));
    git_add_arguments(&words, arguments);
    PUSH(&words, "--");
    PUSH(&words, NULL);

    semver_text output =
        run_on_index(index, words.items, text_of(""), "cannot list the changed files");
    LIST_FREE(&words);
    for (semver_text path; text_take_until(&path, &output, '\0');)
        ARENA_PUSH(paths, arena_copy(path));
    return paths;
}

bool paths_include(const struct strings *paths, const char *path)
{
    for (size_t i = 0; i < paths->count; i++)
        if (!strcmp(paths->items[i], path))
            return true;
    return false;
}

#define FOR_PATHS(...) GIT_ARGS(__VA_ARGS__, "--pathspec-from-file=-", "--pathspec-file-nul")

/* Without any path, git would take them all. */
static void run_for_paths(const char *index, const char *const *arguments,
                          const struct strings *paths, const char *lead)
{
    struct buffer list = {0};

    for (size_t i = 0; i < paths->count; i++)
        buffer_printf(&list, ":(top,literal)%s%c", paths->items[i], '\0');
    if (paths->count)
        run_on_index(index, arguments, text_from_buffer(&list), lead);
}

/* Starting from the work tree's index keeps what it knows of a sparse checkout and of file times.
 */
void work_tree_create_index(const char *index, const struct oid *commit)
{
    const char *own = first_line(
        git_output(GIT_ARGS("rev-parse", "--path-format=absolute", "--git-path", "index"), NULL));

    if (file_exists(index))
        os_remove(index);
    if (file_exists(own))
        file_link_or_copy(own, index);
    run_on_index(index, GIT_ARGS("read-tree", "--reset", oid_hex(commit).digits), text_of(""),
                 "cannot prepare the commit");
}

void work_tree_add(const char *index, const struct strings *paths)
{
    run_for_paths(index, FOR_PATHS("-c", "core.safecrlf=false", "add", "--force"), paths,
                  "cannot stage the files");
}

struct oid work_tree_write_tree(const char *index)
{
    return parse_id(run_on_index(index, GIT_ARGS("write-tree", "--missing-ok"), text_of(""),
                                 "cannot save the staged files"));
}

struct oid work_tree_save_index(void)
{
    struct oid tree = work_tree_write_tree(NULL);

    /* Git must have a name to answer, and any will do. */
    return parse_id(git_output(GIT_ARGS("-c", "user.name=a", "-c", "user.email=a", "commit-tree",
                                        "--no-gpg-sign", "-p", "HEAD", "-m",
                                        "chore(release): what is staged", oid_hex(&tree).digits),
                               "cannot save the staged files"));
}

int work_tree_commit(const char *index, const char *message, struct commit_options options)
{
    struct strings words = {0};

    /* We have packs open, which a repack could not delete on Windows. */
    git_add_arguments(&words, GIT_ARGS("-c", "gc.auto=0", "-c", "maintenance.auto=false", "commit",
                                       "--quiet", "--cleanup=whitespace", "--message", message));
    if (options.signs_off)
        PUSH(&words, "--signoff");
    if (options.skips_hooks)
        PUSH(&words, "--no-verify");
    if (options.is_unsigned)
        PUSH(&words, "--no-gpg-sign");
    PUSH(&words, NULL);

    int status = git_run_attached_with_index(index, words.items);
    LIST_FREE(&words);
    return status;
}

void work_tree_advance_index(const struct oid *from, const struct oid *to)
{
    git_output(GIT_ARGS("read-tree", "-m", "-i", oid_hex(from).digits, oid_hex(to).digits),
               "cannot update the index");
    work_tree_refresh();
}

void work_tree_unstage(const struct oid *commit, const struct strings *paths)
{
    run_for_paths(NULL, FOR_PATHS("reset", "--quiet", oid_hex(commit).digits), paths,
                  "cannot reset the index");
}

void work_tree_patch(const struct repo *repo, const char *path, const struct oid *from,
                     const struct oid *to)
{
    const char *lead = arena_printf("cannot restore '%s'", path);
    semver_text patch =
        git_output(GIT_ARGS("diff-tree", "-r", "--binary", oid_hex(from).digits, oid_hex(to).digits,
                            "--", arena_printf(":(top,literal)%s", path)),
                   lead);

    run_on_index(NULL, GIT_ARGS("-C", repo->work_tree, "apply", "--whitespace=nowarn"), patch,
                 lead);
}

void work_tree_move_head(const struct oid *to, const struct oid *from)
{
    git_output(GIT_ARGS("update-ref", "-m", "semver release: taken back", "HEAD",
                        oid_hex(to).digits, oid_hex(from).digits),
               "cannot move HEAD back");
}

void work_tree_refresh(void)
{
    git_run(GIT_ARGS("update-index", "-q", "--refresh"));
}
