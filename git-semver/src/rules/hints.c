#include "rules/hints.h"

#include <string.h>

#include "base/file.h"
#include "base/version.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "repo/remote.h"
#include "rules/rule.h"
#include "util/platform.h"

const char *hint_oid(const struct oid *oid)
{
    return arena_printf("%.12s", oid_hex(oid).digits);
}

const char *hint_component_option(const struct tag_check *check)
{
    const struct series *series = check->state ? check->state->series : NULL;

    return series && series->name ? arena_printf(" --component %s", arena_shell_quote(series->name))
                                  : "";
}

const char *hint_remote(const struct tag_check *check)
{
    const struct transaction *transaction = check->transaction;

    if (transaction->remote || !transaction->url)
        return arena_shell_quote(transaction->remote ? transaction->remote : "origin");
    return arena_shell_quote(remote_display_name(transaction->url));
}

const char *hint_server_suffix(const struct tag_check *check)
{
    return check->transaction->caller == CALLER_PRE_RECEIVE ? ", on the server" : "";
}

const char *hint_to_set_severity(const struct tag_check *check, const char *purpose,
                                 const char *severity)
{
    return arena_printf("%s%s: git config semver.rule.%s %s", purpose, hint_server_suffix(check),
                        check->rule, severity);
}

/* ---- Whether a tag is published -------------------------------------------------------------- */

/* What a clone shows of its remotes, other than the one that is being pushed to. */
struct remote_state {
    struct strings remotes;
    const char *fetch_head;
    bool has_packed_own_tags;
    struct commits tips;
    bool *on_remote_branch; /* by the commits' indexes, once it is needed */
    size_t commits_known;
};

static void find_remotes(struct strings *remotes, const struct config *config, const char *except)
{
    for (size_t i = 0; i < config->count; i++) {
        semver_text key = text_of(config->items[i].key);

        if (!text_take(&key, "remote.") ||
            strcmp(strrchr(config->items[i].key, '.'), ".url") != 0 || key.length <= strlen("url"))
            continue;
        key.length -= strlen(".url");
        if (!(except && text_is(key, except)))
            ARENA_PUSH(remotes, arena_copy(key));
    }
}

/* Whether `git gc` has run: it packs the branches too, which `git clone` leaves loose. */
static bool has_been_packed(const struct repo *repo)
{
    struct buffer packed = {0};

    file_read(&packed, arena_printf("%s/packed-refs", repo->common_dir));
    return strstr(arena_take_buffer(&packed), " refs/heads/");
}

/* Concatenates the FETCH_HEAD files, of which each work tree has its own. */
static const char *read_fetch_heads(const struct repo *repo)
{
    const char *linked = arena_printf("%s/worktrees", repo->common_dir);
    struct strings names = {0};
    struct buffer text = {0};

    file_read(&text, arena_printf("%s/FETCH_HEAD", repo->common_dir));
    os_list_directory(&names, linked);
    for (size_t i = 0; i < names.count; i++)
        file_read(&text, arena_printf("%s/%s/FETCH_HEAD", linked, names.items[i]));
    return arena_take_buffer(&text);
}

static struct remote_state *remote_state_of(const struct tag_check *check)
{
    struct findings *findings = check->findings;
    struct repo *repo = check->graph->repo;
    const char *pushed_to = check->transaction->remote;

    if (findings->remote_state)
        return findings->remote_state;

    struct remote_state *known = findings->remote_state = arena_alloc(1, sizeof *known);
    find_remotes(&known->remotes, &repo->config, pushed_to);
    known->has_packed_own_tags = !repo->bare && has_been_packed(repo);
    known->fetch_head = read_fetch_heads(repo);

    const struct branches *branches = repo_branches(repo);
    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];
        struct commit *tip = graph_peel(check->graph, &branch->oid).commit;

        if (tip && branch->remote && !(pushed_to && !strcmp(branch->remote, pushed_to)))
            ARENA_PUSH(&known->tips, tip);
    }
    return known;
}

/* `git clone` packs the tags that it fetches, while a local tag is a loose ref until `git gc`. */
static bool came_with_the_clone(const struct tag_check *check, struct remote_state *known)
{
    struct graph *graph = check->graph;

    if (!known->tips.count || !graph->repo->has_ref_files || known->has_packed_own_tags ||
        !refs_find(check->transaction->refs, check->name) ||
        file_exists(arena_printf("%s/refs/tags/%s", graph->repo->common_dir, check->name)))
        return false;

    const struct commit *commit = graph_peel(graph, &check->update->after).commit;
    if (!known->on_remote_branch) {
        struct commits history;

        walk_range(&history, graph, &known->tips, &(struct commits){0});
        known->commits_known = graph->count;
        known->on_remote_branch = arena_alloc(graph->count, sizeof(bool));
        for (size_t i = 0; i < history.count; i++)
            known->on_remote_branch[history.items[i]->index] = true;
        LIST_FREE(&history);
    }
    return commit && commit->index < known->commits_known && known->on_remote_branch[commit->index];
}

/*
 * Whether a remote is known to have the tag, or will have it after this push. Git keeps no record
 * of a remote's tags, so this goes by FETCH_HEAD and packed-refs.
 */
static bool is_published(const struct tag_check *check)
{
    enum caller caller = check->transaction->caller;

    if (is_being_pushed(check) &&
        (!oid_is_zero(&check->update->before) || check->severity == SEVERITY_WARN))
        return true;
    if (caller != CALLER_PRE_PUSH && caller != CALLER_AUDIT)
        return false;
    if (caller == CALLER_AUDIT && check->graph->repo->bare)
        return true;

    struct remote_state *known = remote_state_of(check);
    return known->remotes.count &&
           (strstr(known->fetch_head, arena_printf("\ttag '%s' of ", check->name)) ||
            came_with_the_clone(check, known));
}

/* Returns the remotes that might have the tag, although is_published() cannot tell. */
static const struct strings *remotes_to_ask(const struct tag_check *check)
{
    static const struct strings none;
    enum caller caller = check->transaction->caller;

    return caller == CALLER_AUDIT || (caller == CALLER_PRE_PUSH && check->transaction->remote)
               ? &remote_state_of(check)->remotes
               : &none;
}

/* ---- Commands -------------------------------------------------------------------------------- */

static const char *name_as_operand(const char *name)
{
    return arena_printf("%s%s", *name == '-' ? "-- " : "", arena_shell_quote(name));
}

/* A refspec such as HEAD:refs/tags/x pushes something else, which a server cannot see. */
static bool is_local_tag(const struct tag_check *check)
{
    const struct ref *ref = refs_find(check->transaction->refs, check->name);

    return check->transaction->caller == CALLER_PRE_RECEIVE ||
           (ref && oid_equal(&ref->oid, &check->update->after));
}

/* The rules contact no remote, so the hinted command does, and stops if one has the tag. */
static const char *if_unpublished(const struct tag_check *check, const char *command)
{
    const struct strings *remotes = remotes_to_ask(check);
    const char *ref = arena_shell_quote(arena_printf("refs/tags/%s", check->name));
    struct buffer queries = {0};

    if (!remotes->count)
        return command;
    for (size_t i = 0; i < remotes->count; i++)
        buffer_printf(&queries, "%sgit ls-remote %s %s", i ? " && " : "",
                      arena_shell_quote(remotes->items[i]), ref);
    return arena_printf("there=$(%s) && test -z \"$there\" && %s", arena_take_buffer(&queries),
                        command);
}

/* A server cannot see whether the client's tag of that name is the one that was pushed. */
static const char *if_same(const struct tag_check *check, const char *command)
{
    if (check->transaction->caller != CALLER_PRE_RECEIVE)
        return command;
    return arena_printf("! git show-ref %s | grep -v ^%s && %s",
                        arena_shell_quote(arena_printf("refs/tags/%s", check->name)),
                        hint_oid(&check->update->after), command);
}

static const char *command_to_delete(const struct tag_check *check)
{
    return if_same(check, arena_printf("git tag -d %s", name_as_operand(check->name)));
}

/* Saves a tag object under refs/set-aside/, so that it survives the deletion of its tag. */
static const char *command_to_set_aside(const struct oid *object)
{
    return arena_printf("git update-ref refs/set-aside/%s %s", hint_oid(object), hint_oid(object));
}

static const char *own_target(const struct tag_check *check)
{
    struct peeled_object target = graph_peel(check->graph, &check->update->after);

    return hint_oid(&target.oid);
}

/* Makes a tag with the checked tag's message, byte for byte, and signs it if that was signed. */
static const char *command_to_create(const struct tag_check *check, const char *options,
                                     const char *name, const char *target)
{
    const char *word = arena_shell_quote(name);
    struct tag_object object;

    if (!checked_tag_object(&object, check))
        return arena_printf("git tag%s -m %s %s %s", options, word, word, target);

    const char *id = hint_oid(&check->update->after);
    bool signs = object.signature_line || strstr(options, " -s");
    const char *copy = arena_printf(
        "git cat-file tag %s | sed '1,/^$/d%s' | git tag%s%s --cleanup=%s -F - %s %s", id,
        object.signature_line ? arena_printf("; %zu,$d", object.signature_line) : "", options,
        signs && !strstr(options, " -s") ? " -s" : "",
        /* A signature must start on a line of its own. */
        signs && !object.ends_line ? "whitespace" : "verbatim", word, target);

    /* A git that fails to sign may make an unsigned tag, and report success. */
    return object.signature_line
               ? arena_printf("%s && %s", command_to_set_aside(&check->update->after), copy)
               : copy;
}

/* ---- Hints ----------------------------------------------------------------------------------- */

static const char *hint_to_leave(const struct tag_check *check)
{
    if (is_being_pushed(check) && oid_is_zero(&check->update->before) &&
        check->severity == SEVERITY_WARN)
        return hint_to_set_severity(check, "this alone does not stop the push; to refuse such tags",
                                    "error");
    if (is_being_pushed(check))
        return "a remote has this tag already, so leave it as it is, and out of the push";
    if (!check->tag)
        return "a remote has this tag, so leave it as it is";
    return arena_printf("it is published, so leave it as it is; to judge only higher versions: git "
                        "semver audit%s %s",
                        hint_component_option(check),
                        arena_shell_quote(arena_printf(
                            ">%s", version_string(&check->tag->version, SEMVER_PART_RELEASE))));
}

const char *hint_to_delete(const struct tag_check *check)
{
    struct tag_object object;

    if (check->transaction->caller == CALLER_TAG)
        return "choose another level, or with --rev another commit";
    if (is_published(check))
        return hint_to_leave(check);
    if (!is_local_tag(check))
        return "leave it out of the push";

    const char *delete = command_to_delete(check);
    if (!checked_tag_object(&object, check))
        return arena_printf("to delete it: %s", if_unpublished(check, delete));
    return arena_printf(
        "to delete it, but keep its message: %s",
        if_unpublished(
            check, arena_printf("%s && %s", command_to_set_aside(&check->update->after), delete)));
}

const char *hint_to_rename(const struct tag_check *check, const char *name)
{
    if (check->transaction->caller == CALLER_TAG)
        return arena_printf("choose the level that gives '%s'", name);
    if (is_published(check))
        return arena_printf("'%s' was expected; %s", name, hint_to_leave(check));
    if (refs_find(check->transaction->refs, name))
        return arena_printf("'%s' exists already; %s", name, hint_to_delete(check));

    const char *command = command_to_create(check, "", name, own_target(check));
    if (is_local_tag(check))
        command = arena_printf("%s && %s", command, command_to_delete(check));
    return arena_printf("to make it '%s': %s", name, if_unpublished(check, command));
}

const char *hint_to_renumber(const struct tag_check *check, semver_version numbers)
{
    const struct naming *naming = &check->state->series->naming;

    numbers.prerelease = check->tag->version.prerelease;

    const char *name = naming_format(naming, &numbers, check->tag);
    if (!name) {
        numbers.build = check->tag->version.build;
        name = naming_format(naming, &numbers, check->tag);
    }
    return name ? hint_to_rename(check, name) : NULL;
}

const char *hint_to_recreate(const struct tag_check *check, const char *purpose, const char *option,
                             const char *target)
{
    if (check->transaction->caller == CALLER_TAG)
        return arena_printf("%s: run the same command again%s%s", purpose, *option ? " with" : "",
                            option);
    if (is_published(check))
        return hint_to_leave(check);

    /* A different local tag of that name must not be overwritten, so -f is only for this one. */
    const char *options = arena_printf("%s%s", is_local_tag(check) ? " -f" : "", option);
    const char *command =
        command_to_create(check, options, check->name, target ? target : own_target(check));
    return arena_printf("%s: %s", purpose, if_unpublished(check, if_same(check, command)));
}

const char *hint_to_restore(const struct tag_check *check)
{
    const char *fetch = arena_printf("git fetch --force %s tag %s", hint_remote(check),
                                     arena_shell_quote(check->name));
    const struct ref *local = check->transaction->caller == CALLER_PRE_PUSH
                                  ? refs_find(check->transaction->refs, check->name)
                                  : NULL;
    const struct oid *replaced = local && !local->broken ? &local->oid : &check->update->after;

    if (!oid_is_zero(replaced) && !oid_equal(replaced, &check->update->before) &&
        repo_read(check->graph->repo, replaced).type == OBJECT_TAG)
        fetch = arena_printf("%s && %s", command_to_set_aside(replaced), fetch);
    return arena_printf("to get the published tag back: %s", fetch);
}
