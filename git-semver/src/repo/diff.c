#include "repo/diff.h"

/* Takes one file's part of the patch, and returns its hunks. */
static semver_text take_hunks(semver_text *patch)
{
    const char *hunks = NULL;
    semver_text line;

    text_take_until(&line, patch, '\n');
    for (semver_text ahead = *patch;
         text_take_until(&line, &ahead, '\n') && !text_take(&line, "diff --git "); *patch = ahead)
        if (!hunks && text_take(&line, "@@ "))
            hunks = patch->data;
    return hunks ? (semver_text){hunks, (size_t)(patch->data - hunks)} : (semver_text){0};
}

bool repo_diff(struct file_diffs *out, const struct oid *from, const struct oid *to,
               const struct strings *pathspecs)
{
    enum {
        PATCH_OPTION = 1
    };
    struct oid_hex from_hex = oid_hex(from);
    struct oid_hex to_hex = oid_hex(to);
    struct strings words = {0};

    /* The raw records have the paths unquoted, and the patches follow in the same order. */
    git_add_arguments(&words, GIT_ARGS("diff-tree", "--unified=0", "-r", "-z", "--raw",
                                       "--no-renames", "--diff-filter=M", "--ignore-submodules",
                                       from_hex.digits, to_hex.digits, "--"));
    for (size_t i = 0; i < pathspecs->count; i++)
        PUSH(&words, pathspecs->items[i]);
    /* Or git would start at the current directory. */
    if (!pathspecs->count)
        PUSH(&words, ":/");
    PUSH(&words, NULL);

    struct process_result result = git_run(words.items);
    if (result.status) {
        words.items[PATCH_OPTION] = "--raw";
        result = git_run(words.items);
    }

    semver_text rest = result.output;
    size_t first = out->count;
    LIST_FREE(&words);
    if (result.status)
        return false;
    for (semver_text record, path; text_take_until(&record, &rest, '\0') && record.length &&
                                   text_take_until(&path, &rest, '\0');)
        ARENA_PUSH(out, ((struct file_diff){.path = path.data}));
    for (size_t i = first; i < out->count; i++)
        out->items[i].patch = take_hunks(&rest);
    return true;
}

void repo_diff_renames(struct table *out, const struct oid *from, const struct oid *to)
{
    semver_text rest =
        git_run(GIT_ARGS("diff-tree", "-r", "-z", "--name-status", "--find-renames",
                         "--diff-filter=R", oid_hex(from).digits, oid_hex(to).digits, "--", ":/"))
            .output;

    for (semver_text status, before, after; text_take_until(&status, &rest, '\0') &&
                                            text_take_until(&before, &rest, '\0') &&
                                            text_take_until(&after, &rest, '\0');)
        table_set(out, before, arena_copy(after));
}

bool patch_take_line(semver_text *out, semver_text *patch, char sign)
{
    while (text_take_until(out, patch, '\n')) {
        if (out->length && *out->data == sign) {
            *out = text_after(*out, 1);
            return true;
        }
    }
    return false;
}
