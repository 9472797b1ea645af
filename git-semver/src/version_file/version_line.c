#include "version_file/version_line.h"

#include <string.h>

#include "base/glob.h"
#include "history/pathspec.h"
#include "repo/tree.h"

bool version_line_parse(struct version_line *out, const char *setting, const char **error)
{
    semver_text template = text_of(setting);
    semver_text glob = {0};

    if (!strchr(setting, ':') || !text_take_until(&glob, &template, ':') ||
        !(glob = text_trim(glob)).length) {
        *error = "write a file and a template, as in 'foo.h:FOO_VERSION \"%(version)\"'";
        return false;
    }
    out->setting = setting;
    out->glob = *glob.data == '/' ? NULL : path_from_top("", arena_copy(glob));
    if (!out->glob || !*out->glob) {
        *error = arena_printf("'%.*s' is not within the work tree; write a path from its top",
                              TEXT_ARGS(glob));
        return false;
    }
    return template_parse(&out->template, arena_copy(template), error);
}

struct strings version_line_paths(struct repo *repo, const struct commit *commit, const char *glob)
{
    semver_text top = {glob, strcspn(glob, "*?[\\")};
    struct strings directories = {0};
    struct strings paths = {0};
    struct buffer path = {0};

    if (tree_entry_is_file(repo_find_path(repo, &commit->oid, glob))) {
        ARENA_PUSH(&paths, glob);
        return paths;
    }
    if (!glob[top.length])
        return paths;

    /* Only the directory before the first wildcard narrows the search. */
    while (top.length && top.data[top.length - 1] != '/')
        top.length--;
    PUSH(&directories, arena_copy(top));
    for (size_t i = 0; i < directories.count; i++) {
        struct tree tree =
            tree_open(repo, repo_find_path(repo, &commit->oid, directories.items[i]));

        for (struct tree_entry entry; (entry = tree_next(&tree)).mode;) {
            buffer_truncate(&path, 0);
            buffer_printf(&path, "%s%.*s", directories.items[i], TEXT_ARGS(entry.name));
            if (tree_entry_is_directory(entry))
                PUSH(&directories, arena_printf("%s/", path.data));
            else if (tree_entry_is_file(entry) && glob_matches(glob, path.data))
                ARENA_PUSH(&paths, arena_copy(text_of(path.data)));
        }
        buffer_free(&tree.data);
    }
    buffer_free(&path);
    LIST_FREE(&directories);
    return paths;
}

semver_text version_line_read(struct buffer *scratch, struct repo *repo,
                              const struct commit *commit, const char *path)
{
    buffer_truncate(scratch, 0);
    repo_read_file(scratch, repo, &commit->oid, path);
    text_decode(scratch);
    if (!scratch->length || memchr(scratch->data, '\0', scratch->length))
        return text_of("");
    return (semver_text){scratch->data, scratch->length};
}

struct template_values template_values_of(const struct tag *tag)
{
    return (struct template_values){
        .version = tag->version,
        .tag = tag->name,
        .prefix = arena_copy((semver_text){tag->name, tag->prefix_length}),
    };
}
