/* Git's reasons to refuse a ref are in git-receive-pack(1) and git-config(1). */
#include "hook/receive.h"

#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "history/walk.h"
#include "util/platform.h"

void receive_enter_namespace(struct repo *repo)
{
    const char *names = os_getenv("GIT_NAMESPACE");
    struct buffer prefix = {0};

    for (semver_text rest = text_of(names ? names : ""), name; text_take_until(&name, &rest, '/');)
        if (name.length)
            buffer_printf(&prefix, "refs/namespaces/%.*s/", TEXT_ARGS(name));
    repo->ref_prefix = arena_take_buffer(&prefix);
}

/* ---- Symbolic refs --------------------------------------------------------------------------- */

/* Returns the final target of a symbolic ref, which need not exist, or NULL for any other ref. */
static const char *target_of(const struct repo *repo, const char *name)
{
    const char *full_name = arena_printf("%s%s", repo->ref_prefix, name);

    /* A symbolic ref is never packed, which spares a process for most refs of a large push. */
    if (repo->has_ref_files && !file_exists(arena_printf("%s/%s", repo->common_dir, full_name)))
        return NULL;

    struct process_result result = git_run(GIT_ARGS("symbolic-ref", "--quiet", "--", full_name));
    semver_text target = result.output;
    if (result.status || !target.length)
        return NULL;
    target.length--;
    if (!text_take(&target, repo->ref_prefix) && strstr(target.data, "refs/tags/"))
        die_with_hints(arena_printf("cannot check '%s': it is a symbolic ref to '%.*s'", name,
                                    TEXT_ARGS(target)),
                       "push to that tag in its own namespace");
    return arena_copy(target);
}

static const struct update *find_update(const struct updates *updates, semver_text name)
{
    for (size_t i = 0; i < updates->count; i++)
        if (text_is(name, updates->items[i].name))
            return &updates->items[i];
    return NULL;
}

/* Adds the tags that are symbolic refs to a pushed tag, since they move with it. */
static void add_followers(struct push *push, const struct repo *repo)
{
    const char *directory = arena_printf("%srefs/tags/", repo->ref_prefix);
    struct process_result result = git_run(GIT_ARGS(
        "for-each-ref", "--format=%(if)%(symref)%(then)%(refname) %(symref)%(end)", directory));

    if (result.status)
        git_die(&result, "cannot list refs");
    for (semver_text line, name; text_take_until(&line, &result.output, '\n');) {
        if (!text_take_until(&name, &line, ' ') || !text_take(&name, directory) ||
            !text_take(&line, directory))
            continue;

        const struct update *named_ref = find_update(&push->tags, line);
        if (named_ref && !find_update(&push->tags, name)) {
            struct update follower = {
                .name = arena_copy(name), .after = named_ref->after, .is_symbolic = true};

            ARENA_PUSH(&push->tags, follower);
        }
    }
}

void receive_follow_symbolic_refs(struct push *push, struct repo *repo)
{
    size_t pushed = push->all.count;
    size_t tag = 0;

    for (size_t i = 0; i < pushed; i++) {
        struct update update = push->all.items[i];
        const char *target = target_of(repo, update.name);

        if (!strncmp(update.name, "refs/tags/", strlen("refs/tags/")))
            push->tags.items[tag++].is_symbolic = target != NULL;
        if (target)
            push_add(push, text_of(target), update);
    }
    if (push->tags.count)
        add_followers(push, repo);
}

/* ---- Branches -------------------------------------------------------------------------------- */

static bool is_below(const char *name, semver_text directory)
{
    while (directory.length && directory.data[directory.length - 1] == '/')
        directory.length--;
    return !strncmp(name, directory.data, directory.length) && strchr("/", name[directory.length]);
}

/* The last pattern that matches decides. One with '^' is for the name with its namespace. */
static bool is_hidden(const struct repo *repo, const char *name)
{
    bool hidden = false;

    for (size_t i = 0; i < repo->config.count; i++) {
        const struct config_entry *entry = &repo->config.items[i];

        if (!entry->value ||
            !text_is_one_of(text_of(entry->key), "receive.hiderefs transfer.hiderefs"))
            continue;

        semver_text pattern = text_of(entry->value);
        bool reveals = text_take(&pattern, "!");
        const char *prefix = text_take(&pattern, "^") ? repo->ref_prefix : "";
        if (is_below(arena_printf("%srefs/heads/%s", prefix, name), pattern))
            hidden = !reveals;
    }
    return hidden;
}

/* Whether the branch is checked out, and git refuses to change such a one. */
static bool is_protected_as_current(const struct repo *repo, const char *name)
{
    const struct config_entry *entry = config_find(&repo->config, "receive.denycurrentbranch");
    bool refuses = true;

    if (entry && !config_parse_bool(&refuses, entry))
        refuses = text_is_ignoring_case(text_of(entry->value), "refuse");
    if (!refuses || (repo->bare && !file_exists(arena_printf("%s/worktrees", repo->common_dir))))
        return false;
    return strstr(git_run(GIT_ARGS("worktree", "list", "--porcelain")).output.data,
                  arena_printf("\nbranch %srefs/heads/%s\n", repo->ref_prefix, name));
}

/* No branch can be named "a/b" beside one named "a". */
static bool collides(const struct refs *existing, const char *name)
{
    for (size_t i = 0; i < existing->count; i++)
        if (is_below(name, text_of(existing->items[i].name)) ||
            is_below(existing->items[i].name, text_of(name)))
            return true;
    return false;
}

/* Nor can one push create both "a" and "a/b", and git chooses which of them fails. */
static bool collides_in_push(const struct updates *pushed, const struct update *update)
{
    for (const struct update *other = pushed->items; other < pushed->items + pushed->count; other++)
        if (strcmp(other->name, update->name) != 0 && !oid_is_zero(&other->after) &&
            (is_below(update->name, text_of(other->name)) ||
             is_below(other->name, text_of(update->name))))
            return true;
    return false;
}

static bool will_be_refused(const struct transaction *transaction, const struct refs *existing,
                            const struct update *update)
{
    struct graph *graph = transaction->graph;
    const struct ref *ref = refs_find(existing, update->name);
    struct commit *after = graph_peel(graph, &update->after).commit;

    if (!after || !oid_equal(&after->oid, &update->after) || is_hidden(graph->repo, update->name) ||
        is_protected_as_current(graph->repo, update->name))
        return true;
    if (!ref)
        return !oid_is_zero(&update->before) || collides(existing, update->name) ||
               collides_in_push(&transaction->branches, update);
    if (!oid_equal(&ref->oid, &update->before))
        return true;

    struct commit *before = graph_peel(graph, &ref->oid).commit;
    return config_is_true(&graph->repo->config, "receive.denynonfastforwards") &&
           !(before && walk_reaches(graph, after, before));
}

void receive_predict(struct transaction *transaction)
{
    struct graph *graph = transaction->graph;
    const struct refs *branches =
        transaction->branches.count ? repo_list_refs(graph->repo, "refs/heads/") : NULL;

    /* Git does not compare a client's old id of zero when it deletes. */
    for (size_t i = 0; i < transaction->tags.count; i++) {
        struct update *update = &transaction->tags.items[i];
        const struct ref *ref = refs_find(transaction->refs, update->name);

        if (!ref || !ref->broken)
            update->before = ref ? ref->oid : (struct oid){0};
    }
    for (size_t i = 0; i < transaction->branches.count; i++) {
        struct update *update = &transaction->branches.items[i];

        update->may_be_refused =
            !oid_is_zero(&update->after) && will_be_refused(transaction, branches, update);
    }
}
