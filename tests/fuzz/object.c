/* Commits, tags, trees and commit-graph files: what is read lies within them, and adds up. */
#include <strings.h>

#include "fuzz.h"
#include "repo/commit_graph.h"

static void check_commit(semver_text data)
{
    struct commit_object commit;
    size_t count = 0;

    if (!commit_object_parse(&commit, data))
        return;
    CHECK(!strncasecmp(data.data + strlen("tree "), oid_hex(&commit.tree).digits,
                       2 * (size_t)commit.tree.size));
    CHECK(is_within(commit.message, data) && is_within(commit.encoding, data) && commit.date >= 0);
    for (struct oid parent; commit_take_parent(&parent, &commit.parents); count++)
        CHECK(parent.size == commit.tree.size);
    CHECK(count == commit.parent_count && !commit.parents.length);
}

static void check_outlines(semver_text data)
{
    const struct commit_graph *commit_graph = commit_graph_parse(data, 20);
    struct commit_graph_entry entry;
    struct oid oid = {.size = 20};

    for (size_t at = 0; commit_graph && at + oid.size <= data.length; at += 4) {
        memcpy(oid.bytes, data.data + at, oid.size);
        if (commit_graph_find(&entry, commit_graph, &oid))
            CHECK(entry.parent_count <= 2 && entry.date >= 0);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text text = {(const char *)data, size};
    struct tag_object tag;
    struct tree_entry entry;
    struct oid again;

    check_commit(text);
    check_outlines(text);
    if (tag_object_parse(&tag, text))
        CHECK(oid_parse(&again, text_of(oid_hex(&tag.target).digits)) &&
              oid_equal(&again, &tag.target));
    for (semver_text rest = text; tree_take_entry(&entry, &rest, 20);)
        CHECK(is_within(entry.name, text) && !memcmp(entry.oid.bytes, rest.data - 20, 20));
    return 0;
}
