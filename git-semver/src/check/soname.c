/* Checking that a branch's binary break is released under a new SONAME. */
#include <string.h>

#include "check/check.h"
#include "next/planned.h"
#include "release/dump_edits.h"
#include "release/line_edits.h"
#include "rules/abi.h"

/* Returns "" if the commit has no readable dump with a SONAME. */
static const char *soname_at(const struct view *view, const struct commit *commit, const char *path)
{
    const struct committed_dump *stored = abi_dump_at(view->graph, commit, path);
    const char *soname = stored->exists && !stored->error ? dump_soname(&stored->dump) : NULL;

    return soname ? soname : "";
}

/* Plans the next release in memory, as a dry run does, and compares the SONAME that it writes. */
static bool release_raises_soname(const struct view *view, const char *path, const char *released)
{
    const struct next *next = next_version(view, &(struct next_request){0});
    struct edits edits = {0};

    if (next->error || next->level == SEMVER_LEVEL_NONE || !view->graph->repo->work_tree)
        return false;
    edits_set_lines(&edits, view, next);
    edits_set_version(&edits, view, &next->tag, true);
    edits_update_dumps(&edits, view, next);

    const char *planned = soname_at(view, planned_commit(view->tip), path);
    return strcmp(planned, released) != 0 && strcmp(planned, soname_at(view, view->tip, path)) != 0;
}

static void check_dump(const struct branch_check *check, const struct abi_change *own, size_t index)
{
    const struct view *view = check->view;
    const struct merge_target *target = check->target;
    const char *broken = abi_summary(&own->differences, DIFFERENCE_BINARY);
    const struct tag *known = view_peek_current(view, true);
    const struct tag *release = view_peek_current(view_at_commit(view, target->tip), true);

    if (!release || (known && tag_compare(known, release) > 0))
        release = known;
    if (!broken || !release)
        return;

    /* The merge takes the target's SONAME, unless the branch changes it. */
    const char *released = soname_at(view, release->commit, own->path);
    const char *merged = soname_at(view, view->tip, own->path);
    if (!strcmp(merged, soname_at(view, target->fork, own->path)))
        merged = soname_at(view, target->tip, own->path);
    if (!*released || strcmp(merged, released) != 0)
        return;

    /* A change to what was never released breaks no program. */
    struct abi_changes since =
        abi_changes_between(view->graph, view->settings, view->series, release->commit, view->tip);
    if ((since.items[index].is_compared &&
         !abi_summary(&since.items[index].differences, DIFFERENCE_BINARY)) ||
        release_raises_soname(view, own->path, released))
        return;
    findings_add(
        check->findings, "soname", policy_severity(check->policy, "soname"),
        arena_printf(
            "the branch keeps the SONAME %s of '%s', although it breaks built programs: %s",
            released, release->name, broken),
        arena_printf("%sraise the SOVERSION, write '%s' anew, and commit",
                     release == known
                         ? ""
                         : arena_printf("merge '%s' first, which has that release\n", target->name),
                     own->path));
}

void branch_check_soname(const struct branch_check *check, const struct abi_changes *changes)
{
    for (size_t i = 0; i < changes->count; i++)
        check_dump(check, &changes->items[i], i);
}
