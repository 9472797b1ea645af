#include "detect/trunk_guess.h"

#include <ctype.h>
#include <string.h>

#include "history/forks.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "tags/trunk.h"

#define PRIMARY_NAMES "main master trunk"
#define DEVELOPMENT_NAMES "develop development devel dev"

static void add_tip(struct trunk_guess *guess, struct graph *graph, const struct branch *branch)
{
    struct commit *tip = graph_peel(graph, &branch->oid).commit;

    if (tip)
        ARENA_PUSH(&guess->tips, tip);
    if (tip && (!guess->name || branch->is_current))
        guess->name = branch->name;
}

/* The local branch and the remote ones together, since any of them may be behind. */
static struct trunk_guess *branch_named(struct graph *graph, const char *names)
{
    const struct branches *branches = repo_branches(graph->repo);
    struct trunk_guess *guess = arena_alloc(1, sizeof *guess);

    for (semver_text rest = text_of(names), name;
         !guess->name && text_take_until(&name, &rest, ' ');)
        for (size_t i = 0; i < branches->count; i++)
            if (text_is(name, branches->items[i].name))
                add_tip(guess, graph, &branches->items[i]);
    return guess->name ? guess : NULL;
}

static bool is_named_for_a_release(const char *name)
{
    for (const char *at = name; *at; at++)
        if (isdigit((unsigned char)*at) && strchr("._", at[1]) && at[1] &&
            isdigit((unsigned char)at[2]))
            return true;
    return !strncmp(name, "rel", 3) || strstr(name, "stable") || strstr(name, "maint");
}

bool tip_is_on_release_branch(struct graph *graph, const struct commit *tip)
{
    const struct branches *branches = repo_branches(graph->repo);
    size_t count = 0;
    size_t named = 0;

    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];

        if (!oid_equal(&branch->oid, &tip->oid))
            continue;
        if (branch->is_current)
            return is_named_for_a_release(branch->name);
        count++;
        named += is_named_for_a_release(branch->name);
    }
    return count && named == count;
}

/* Where no branch has a usual name, all that are not named for a release stand for the trunk. */
static struct trunk_guess *ordinary_branches(struct graph *graph)
{
    const struct branches *branches = repo_branches(graph->repo);
    struct trunk_guess *guess = arena_alloc(1, sizeof *guess);

    for (size_t i = 0; i < branches->count; i++)
        if (!is_named_for_a_release(branches->items[i].name) || branches->count == 1)
            add_tip(guess, graph, &branches->items[i]);
    return guess->name ? guess : NULL;
}

/* Returns the trunk's last first-parent commit that the release merged, as in git-flow, or NULL. */
static struct commit *merged_from(struct graph *graph, const struct trunk_guess *trunk,
                                  struct tag *release)
{
    struct commit *last =
        forks_follow_first_parents(graph, trunk->tips.items[0], ONE_COMMIT(&release->commit));

    return last != forks_follow_first_parents(graph, release->commit, &trunk->tips) ? last : NULL;
}

static bool has_commit(struct graph *graph, const struct trunk_guess *trunk, struct commit *commit)
{
    bool reached = false;

    walk_find_reached(&reached, graph, &trunk->tips, ONE_COMMIT(&commit), WALK_NEAR);
    return reached;
}

/* Whether the branch was merged into the highest release since the previous minor version. */
static bool feeds_releases(struct graph *graph, const struct trunk_guess *branch,
                           const struct tags *tags, struct tag *highest)
{
    struct commit *merged = merged_from(graph, branch, highest);
    struct tag minor = {
        .version = {.major = highest->version.major, .minor = highest->version.minor}};

    for (size_t i = tags_position(tags, &minor); merged && i < tags->count; i++)
        if (tag_compare(tags->items[i], &minor) &&
            !semver_is_prerelease(&tags->items[i]->version) && tag_commit(graph, tags->items[i]))
            return !walk_reaches(graph, tags->items[i]->commit, merged);
    return merged != NULL;
}

static struct trunk_guess *choose_trunk(struct graph *graph, const struct tags *tags,
                                        struct tag *highest, const struct commit *tip)
{
    const struct branches *branches = repo_branches(graph->repo);
    struct trunk_guess *development = branch_named(graph, DEVELOPMENT_NAMES);
    struct trunk_guess *primary = branch_named(graph, PRIMARY_NAMES);
    const struct branch *current = NULL;

    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];

        if (branch->is_current)
            current = branch;
        if (branch->is_default && (!primary || !strcmp(branch->remote, "origin")))
            primary = branch_named(graph, branch->name);
    }

    /* Whoever works on a maintenance branch knows that there are later releases. */
    if (current && tip && oid_equal(&current->oid, &tip->oid) &&
        is_named_for_a_release(current->name) && primary &&
        strcmp(primary->name, current->name) != 0)
        return NULL;
    /* "dev" is also a common name for a topic branch. */
    if (current && text_is_one_of(text_of(current->name), DEVELOPMENT_NAMES) &&
        (strcmp(current->name, "dev") != 0 || !primary ||
         !has_commit(graph, primary, highest->commit)))
        return branch_named(graph, current->name);
    if (development && (!primary || feeds_releases(graph, development, tags, highest)))
        return development;
    return primary ? primary : ordinary_branches(graph);
}

static bool is_patch_of(struct graph *graph, const struct trunk_guess *trunk, struct tag *release,
                        struct tag *current)
{
    if (!current || semver_is_prerelease(&current->version) ||
        current->version.major != release->version.major ||
        current->version.minor != release->version.minor)
        return false;

    struct commit *merged = merged_from(graph, trunk, release);
    return !merged || walk_reaches(graph, current->commit, merged);
}

struct trunk_guess *guess_trunk(struct graph *graph, const struct tags *tags, struct commit *tip,
                                struct tag *current)
{
    struct tags above = tags_above(tags, tip ? current : NULL);
    struct tag *highest = NULL;

    for (size_t i = 0; i < above.count && !highest; i++)
        if (!semver_is_prerelease(&above.items[i]->version) && tag_commit(graph, above.items[i]))
            highest = above.items[i];

    struct trunk_guess *guess =
        highest && !graph->shallow ? choose_trunk(graph, tags, highest, tip) : NULL;
    if (!guess || has_commit(graph, guess, highest->commit))
        return NULL;
    if (!tip) {
        current = tags_first_reached(graph, tags, guess->tips.items[0], false);
        above = tags_above(tags, current);
    }

    /* A release that does not contain the current one is on a branch that diverged before it. */
    struct tags behind = trunk_releases_before(graph, &guess->tips, tip, current, &above);
    for (size_t i = 0; i < behind.count && !guess->release; i++)
        if (!current || walk_reaches(graph, behind.items[i]->commit, current->commit))
            guess->release = behind.items[i];
    if (!guess->release)
        return NULL;

    const struct trunk_guess *primary = branch_named(graph, PRIMARY_NAMES);
    guess->current = current;
    guess->is_git_flow = primary && has_commit(graph, primary, guess->release->commit);
    guess->only_patches = is_patch_of(graph, guess, guess->release, current);
    return guess;
}
