#include "repo/tree.h"

#include "base/report.h"
#include "repo/missing.h"

enum {
    MODE_KIND = 0170000,
    MODE_DIRECTORY = 0040000,
    MODE_FILE = 0100000,
    MODE_LINK = 0120000,
};

bool tree_entry_is_directory(struct tree_entry entry)
{
    return (entry.mode & MODE_KIND) == MODE_DIRECTORY;
}

bool tree_entry_is_file(struct tree_entry entry)
{
    return (entry.mode & MODE_KIND) == MODE_FILE;
}

struct commit_object repo_read_commit(struct repo *repo, const struct oid *oid)
{
    struct commit_object commit;

    if (!commit_object_parse(&commit, repo_read_as(repo, oid, OBJECT_COMMIT)))
        die_with_hints(arena_printf("commit %s is malformed", oid_hex(oid).digits), FSCK_HINT);
    return commit;
}

static struct tree_entry take_entry(semver_text *rest, const struct oid *tree)
{
    struct tree_entry entry = {0};

    if (rest->length && !tree_take_entry(&entry, rest, tree->size))
        die_with_hints(arena_printf("tree %s is malformed", oid_hex(tree).digits), FSCK_HINT);
    return entry;
}

struct tree tree_open(struct repo *repo, struct tree_entry entry)
{
    struct tree tree = {.oid = entry.oid};

    if (tree_entry_is_directory(entry)) {
        semver_text data = repo_read_as(repo, &entry.oid, OBJECT_TREE);

        buffer_add(&tree.data, data.data, data.length);
    }
    return tree;
}

struct tree_entry tree_next(struct tree *tree)
{
    semver_text rest = text_after((semver_text){tree->data.data, tree->data.length}, tree->offset);
    struct tree_entry entry = take_entry(&rest, &tree->oid);

    tree->offset = tree->data.length - rest.length;
    return entry;
}

static struct tree_entry find_name(struct repo *repo, const struct oid *tree, semver_text name)
{
    for (semver_text rest = repo_read_as(repo, tree, OBJECT_TREE); rest.length;) {
        struct tree_entry entry = take_entry(&rest, tree);

        if (text_equal(entry.name, name))
            return (struct tree_entry){name, entry.mode, entry.oid};
    }
    return (struct tree_entry){0};
}

struct tree_entry repo_find_path(struct repo *repo, const struct oid *commit, const char *path)
{
    struct tree_entry entry = {.mode = MODE_DIRECTORY, .oid = repo_read_commit(repo, commit).tree};

    for (semver_text rest = text_of(path), name; text_take_until(&name, &rest, '/');) {
        if (!tree_entry_is_directory(entry))
            return (struct tree_entry){0};
        entry = find_name(repo, &entry.oid, name);
    }
    return entry;
}

static semver_text read_blob(struct repo *repo, const struct oid *commit, const char *path,
                             const struct oid *oid)
{
    struct object blob = repo_read(repo, oid);

    if (blob.type != OBJECT_BLOB)
        die_with_hints(arena_printf("cannot read '%s' of commit %s: its contents are missing", path,
                                    oid_short(commit)),
                       missing_object_hint(oid));
    return blob.data;
}

const char *repo_read_link(struct repo *repo, const struct oid *commit, const char *path)
{
    struct tree_entry entry = repo_find_path(repo, commit, path);

    return (entry.mode & MODE_KIND) == MODE_LINK
               ? arena_copy(read_blob(repo, commit, path, &entry.oid))
               : NULL;
}

bool repo_read_file(struct buffer *out, struct repo *repo, const struct oid *commit,
                    const char *path)
{
    struct tree_entry entry = repo_find_path(repo, commit, path);

    if (!tree_entry_is_file(entry))
        return false;

    semver_text contents = read_blob(repo, commit, path, &entry.oid);
    buffer_add(out, contents.data, contents.length);
    return true;
}
