/* Commits, tags, trees and commit-graphs: what is read lies within them, and adds up. */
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

static void check_commit_graph(semver_text data)
{
    const struct commit_graph *graph = commit_graph_parse(data, 20, NULL);
    bool is_ordered = commit_graph_is_ordered(graph);
    uint32_t count = commit_graph_count(graph);

    for (uint32_t position = 0, found = 0; position < count; position++) {
        struct oid oid = commit_graph_oid(graph, position);
        struct commit_graph_entry entry;

        CHECK(!commit_graph_find(&found, graph, &oid) || found < count);
        if (!commit_graph_read(&entry, graph, position)) {
            CHECK(!is_ordered);
            continue;
        }
        CHECK(entry.date >= 0 && entry.generation >= 0);
        for (size_t i = 0; i < entry.parent_count; i++)
            CHECK(commit_graph_parent(&entry, i) < count);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text text = {(const char *)data, size};
    struct tag_object tag;
    struct tree_entry entry;
    struct oid again;

    check_commit(text);
    check_commit_graph(text);
    if (tag_object_parse(&tag, text))
        CHECK(oid_parse(&again, text_of(oid_hex(&tag.target).digits)) &&
              oid_equal(&again, &tag.target));
    for (semver_text rest = text; tree_take_entry(&entry, &rest, 20);)
        CHECK(is_within(entry.name, text) && !memcmp(entry.oid.bytes, rest.data - 20, 20));
    return 0;
}
