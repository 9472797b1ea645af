/* The level that a branch calls for. */
#include <string.h>

#include "base/report.h"
#include "check/check.h"

void findings_add(struct findings *findings, const char *rule, enum severity severity,
                  const char *message, const char *hints)
{
    for (size_t i = 0; i < findings->count; i++)
        if (!strcmp(findings->items[i].message, message))
            return;
    if (severity != SEVERITY_OFF)
        ARENA_PUSH(findings, ((struct finding){NULL, rule, severity, message, hints}));
}

semver_level level_in_view(const struct view *view, semver_level level)
{
    const struct tag *release = view_peek_current(view, true);

    return release ? level_for_base(view->settings, &release->version, level) : level;
}

static bool has_release_as(const struct changes *changes)
{
    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].commit->summary->has_release_as)
            return true;
    return false;
}

/* A Release-As footer in one of the branch's commits decides the level of the next release. */
static void apply_release_as(struct next *own, const struct branch_check *check)
{
    const struct view *view = check->view;
    struct changes all;

    changes_between(&all, view->graph, view->settings, &(struct pathspecs){0}, check->target->tip,
                    view->tip);

    const struct next *next =
        has_release_as(&all) ? next_version(view, &(struct next_request){0}) : NULL;
    for (size_t i = 0; next && i < all.count; i++)
        if (all.items[i].commit == next->named_by)
            own->named_by = next->named_by;
    LIST_FREE(&all);
    if (!next || !own->named_by)
        return;
    own->level =
        higher_level(own->level, next->level > SEMVER_LEVEL_MAJOR ? next->level - SEMVER_LEVEL_MAJOR
                                                                  : next->level);
    if (next->error)
        findings_add(check->findings, "release-as", SEVERITY_ERROR, next->error,
                     arena_printf("correct the Release-As footer of commit %s",
                                  oid_short(&next->named_by->oid)));
}

const struct next *branch_level(const struct branch_check *check)
{
    const struct view *view = check->view;
    const struct merge_target *target = check->target;
    struct next *own = arena_alloc(1, sizeof *own);

    own->naming = &view->series->naming;
    own->base = arena_alloc(1, sizeof *own->base);
    own->base->name = target->name;
    own->changes = view_changes(view, target->tip, view->tip);
    own->interface =
        abi_changes_between(view->graph, view->settings, view->series, target->fork, view->tip);
    for (size_t i = 0; i < own->interface.count; i++) {
        const struct abi_change *change = &own->interface.items[i];
        const char *error = abi_change_error(change, target->name, "HEAD");

        /* A branch that mends a damaged dump must be able to pass. */
        if (error)
            findings_add(check->findings, "abi",
                         change->before->error && !change->after->error
                             ? SEVERITY_WARN
                             : policy_severity(check->policy, "abi"),
                         arena_printf("cannot tell how the interface changes: %s", error),
                         "write the dump anew, and commit it");
    }
    /* The target may have left 0.x since the branch was made. */
    own->level = higher_level(own->changes->level, differences_level(&own->interface.all));
    own->level = higher_level(level_in_view(view, own->level),
                              level_in_view(view_at_commit(view, target->tip), own->level));
    apply_release_as(own, check);
    return own;
}
