#include "tags/tag.h"

#include "base/report.h"
#include "base/version.h"

/* Returns a version that sorts as the tag should, with any post-release as its build metadata. */
static semver_version rank_of(const struct tag *tag)
{
    semver_version rank = tag->version;

    rank.build = tag->spelling ? tag->spelling->post_release : (semver_text){0};
    if (tag->spelling)
        rank.prerelease = tag->spelling->prerelease;
    return rank;
}

int tag_compare(const struct tag *a, const struct tag *b)
{
    if (!a->spelling && !b->spelling)
        return semver_compare(&a->version, &b->version);

    semver_version first = rank_of(a);
    semver_version second = rank_of(b);
    return semver_compare_build(&first, &second);
}

bool tag_abbreviates(const struct tag *tag, const struct tag *longer)
{
    if (!tag_is_short(tag) || semver_is_prerelease(&longer->version) ||
        tag->version.major != longer->version.major)
        return false;

    size_t numbers = tag->spelling->pattern->numbers;
    if (numbers == 2 && tag->version.minor != longer->version.minor)
        return false;
    return !longer->spelling || longer->spelling->pattern->numbers > numbers ||
           !version_same_numbers(&tag->version, &longer->version);
}

static struct peeled_object peel(struct graph *graph, const struct ref *ref)
{
    return graph_peel(graph, ref_target(ref));
}

bool tag_is_readable(struct graph *graph, struct tag *tag)
{
    if (!tag->peeled && !tag->ref->broken) {
        struct peeled_object target = peel(graph, tag->ref);

        tag->type = target.type;
        tag->commit = target.commit;
    }
    tag->peeled = true;
    return tag->type != OBJECT_MISSING;
}

struct commit *tag_commit(struct graph *graph, struct tag *tag)
{
    if (tag_is_readable(graph, tag))
        return tag->commit;

    const char *file = arena_printf("%s/refs/tags/%s", graph->repo->common_dir, tag->name);
    if (tag->ref->broken)
        die_with_hints(arena_printf("tag '%s' is a broken ref", tag->name),
                       arena_printf("remove the file %s, then fetch or create the tag again",
                                    arena_shell_quote(file)));

    struct peeled_object target = peel(graph, tag->ref);
    die_with_hints(arena_printf("tag '%s' leads to object %s, which is missing or corrupt",
                                tag->name, oid_hex(&target.oid).digits),
                   FSCK_HINT);
}
