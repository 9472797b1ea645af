#include "next/planned.h"

#include "repo/tree.h"
#include "util/table.h"

static struct commit stand_in;
static struct table files;

void planned_set_file(const char *path, semver_text contents)
{
    semver_text *stored = arena_alloc(1, sizeof *stored);

    *stored = contents;
    table_set(&files, text_of(path), stored);
}

const struct commit *planned_commit(const struct commit *parent)
{
    stand_in.oid = parent->oid;
    return &stand_in;
}

bool planned_changes_file(const struct commit *commit, const char *path)
{
    return commit == &stand_in && table_get(&files, text_of(path));
}

bool planned_read_file(struct buffer *out, struct repo *repo, const struct commit *commit,
                       const char *path)
{
    const semver_text *planned = commit == &stand_in ? table_get(&files, text_of(path)) : NULL;

    if (planned)
        buffer_add(out, planned->data, planned->length);
    else if (!repo_read_file(out, repo, &commit->oid, path))
        return false;
    text_decode(out);
    return true;
}
