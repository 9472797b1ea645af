#include "tags/tag.h"

#include "base/report.h"

int tag_compare(const struct tag *a, const struct tag *b)
{
    return semver_compare(&a->version, &b->version);
}

static struct target peel(struct graph *graph, const struct ref *ref)
{
    return graph_peel(graph, ref->peeled.size ? &ref->peeled : &ref->oid);
}

bool tag_is_sound(struct graph *graph, struct tag *tag)
{
    if (!tag->peeled && !tag->ref->broken) {
        struct target target = peel(graph, tag->ref);

        tag->type = target.type;
        tag->commit = target.commit;
    }
    tag->peeled = true;
    return tag->type != OBJECT_MISSING;
}

struct commit *tag_commit(struct graph *graph, struct tag *tag)
{
    if (tag_is_sound(graph, tag))
        return tag->commit;

    const char *file = keep_printf("%s/refs/tags/%s", graph->repo->common_dir, tag->name);
    if (tag->ref->broken)
        die(keep_printf("remove the file %s, then fetch or create the tag again",
                        keep_shell_word(file)),
            "tag '%s' is a broken ref", tag->name);

    struct target target = peel(graph, tag->ref);
    die(FSCK_HINT, "tag '%s' leads to object %s, which is missing or corrupt", tag->name,
        oid_hex(&target.oid).digits);
}
