#include "rules/hints.h"

#include <string.h>

#include "base/file.h"
#include "base/version.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "repo/remote.h"
#include "rules/rule.h"
#include "util/platform.h"

const char *id_word(const struct oid *oid)
{
    return arena_printf("%.12s", oid_hex(oid).digits);
}

const char *series_option(const struct subject *subject)
{
    const struct series *series = subject->state ? subject->state->series : NULL;

    return series && series->name ? arena_printf(" --component %s", arena_shell_quote(series->name))
                                  : "";
}

const char *remote_word(const struct subject *subject)
{
    const struct transaction *transaction = subject->transaction;

    if (transaction->remote || !transaction->url)
        return arena_shell_quote(transaction->remote ? transaction->remote : "origin");
    return arena_shell_quote(remote_shown(transaction->url));
}

const char *on_the_server(const struct subject *subject)
{
    return subject->transaction->caller == CALLER_PRE_RECEIVE ? ", on the server" : "";
}

const char *hint_to_set(const struct subject *subject, const char *purpose, const char *severity)
{
    return arena_printf("%s%s: git config semver.rule.%s %s", purpose, on_the_server(subject),
                        subject->rule, severity);
}

/* ---- Whether a tag is published -------------------------------------------------------------- */

/* What a clone shows of its remotes, other than the one that is being pushed to. */
struct remote_traces {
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

/* `git gc` packs the branches too, which a clone leaves as files. */
static bool has_been_packed(const struct repo *repo)
{
    struct buffer packed = {0};

    file_read(&packed, arena_printf("%s/packed-refs", repo->common_dir));
    return strstr(arena_take_buffer(&packed), " refs/heads/");
}

/* Each work tree has its own. */
static const char *read_fetch_heads(const struct repo *repo)
{
    const char *linked = arena_printf("%s/worktrees", repo->common_dir);
    struct strings names = {0};
    struct buffer text = {0};

    file_read(&text, arena_printf("%s/FETCH_HEAD", repo->common_dir));
    os_list(&names, linked);
    for (size_t i = 0; i < names.count; i++)
        file_read(&text, arena_printf("%s/%s/FETCH_HEAD", linked, names.items[i]));
    return arena_take_buffer(&text);
}

static struct remote_traces *traces_of(const struct subject *subject)
{
    struct findings *findings = subject->findings;
    struct repo *repo = subject->graph->repo;
    const char *pushed_to = subject->transaction->remote;

    if (findings->traces)
        return findings->traces;

    struct remote_traces *traces = findings->traces = arena_alloc(1, sizeof *traces);
    find_remotes(&traces->remotes, &repo->config, pushed_to);
    traces->has_packed_own_tags = !repo->bare && has_been_packed(repo);
    traces->fetch_head = read_fetch_heads(repo);

    const struct branches *branches = repo_branches(repo);
    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];
        struct commit *tip = graph_peel(subject->graph, &branch->oid).commit;

        if (tip && branch->remote && !(pushed_to && !strcmp(branch->remote, pushed_to)))
            ARENA_PUSH(&traces->tips, tip);
    }
    return traces;
}

/* A clone packs the tags that it gets, and a tag that is made here is a file until `git gc`. */
static bool came_with_the_clone(const struct subject *subject, struct remote_traces *traces)
{
    struct graph *graph = subject->graph;

    if (!traces->tips.count || !graph->repo->plain_refs || traces->has_packed_own_tags ||
        !refs_find(subject->transaction->refs, subject->name) ||
        file_exists(arena_printf("%s/refs/tags/%s", graph->repo->common_dir, subject->name)))
        return false;

    const struct commit *commit = graph_peel(graph, &subject->update->after).commit;
    if (!traces->on_remote_branch) {
        struct commits history;

        walk_range(&history, graph, &traces->tips, &(struct commits){0});
        traces->commits_known = graph->count;
        traces->on_remote_branch = arena_alloc(graph->count, sizeof(bool));
        for (size_t i = 0; i < history.count; i++)
            traces->on_remote_branch[history.items[i]->index] = true;
        LIST_FREE(&history);
    }
    return commit && commit->index < traces->commits_known &&
           traces->on_remote_branch[commit->index];
}

static bool is_published(const struct subject *subject)
{
    enum caller caller = subject->transaction->caller;

    if (is_being_pushed(subject) &&
        (!oid_is_zero(&subject->update->before) || subject->severity == SEVERITY_WARN))
        return true;
    if (caller != CALLER_PRE_PUSH && caller != CALLER_AUDIT)
        return false;
    if (caller == CALLER_AUDIT && subject->graph->repo->bare)
        return true;

    struct remote_traces *traces = traces_of(subject);
    return traces->remotes.count &&
           (strstr(traces->fetch_head, arena_printf("\ttag '%s' of ", subject->name)) ||
            came_with_the_clone(subject, traces));
}

static const struct strings *remotes_to_ask(const struct subject *subject)
{
    static const struct strings none;
    enum caller caller = subject->transaction->caller;

    return caller == CALLER_AUDIT || (caller == CALLER_PRE_PUSH && subject->transaction->remote)
               ? &traces_of(subject)->remotes
               : &none;
}

/* ---- Commands -------------------------------------------------------------------------------- */

static const char *name_as_operand(const char *name)
{
    return arena_printf("%s%s", *name == '-' ? "-- " : "", arena_shell_quote(name));
}

/* A refspec such as HEAD:refs/tags/x pushes something else, which a server cannot see. */
static bool is_local_tag(const struct subject *subject)
{
    const struct ref *ref = refs_find(subject->transaction->refs, subject->name);

    return subject->transaction->caller == CALLER_PRE_RECEIVE ||
           (ref && oid_equal(&ref->oid, &subject->update->after));
}

/* We ask no remote, so the command does, and changes nothing if one has the tag. */
static const char *if_unpublished(const struct subject *subject, const char *command)
{
    const struct strings *remotes = remotes_to_ask(subject);
    const char *ref = arena_shell_quote(arena_printf("refs/tags/%s", subject->name));
    struct buffer questions = {0};

    if (!remotes->count)
        return command;
    for (size_t i = 0; i < remotes->count; i++)
        buffer_printf(&questions, "%sgit ls-remote %s %s", i ? " && " : "",
                      arena_shell_quote(remotes->items[i]), ref);
    return arena_printf("there=$(%s) && test -z \"$there\" && %s", arena_take_buffer(&questions),
                        command);
}

/* A server cannot see whether the client's tag of that name is the one that was pushed. */
static const char *if_same(const struct subject *subject, const char *command)
{
    if (subject->transaction->caller != CALLER_PRE_RECEIVE)
        return command;
    return arena_printf("! git show-ref %s | grep -v ^%s && %s",
                        arena_shell_quote(arena_printf("refs/tags/%s", subject->name)),
                        id_word(&subject->update->after), command);
}

static const char *command_to_delete(const struct subject *subject)
{
    return if_same(subject, arena_printf("git tag -d %s", name_as_operand(subject->name)));
}

/* Gives a tag object a name that is no tag's, so that it outlives its tag. */
static const char *command_to_set_aside(const struct oid *object)
{
    return arena_printf("git update-ref refs/set-aside/%s %s", id_word(object), id_word(object));
}

static const char *own_target(const struct subject *subject)
{
    struct target target = graph_peel(subject->graph, &subject->update->after);

    return id_word(&target.oid);
}

/* Makes a tag with the subject's message, byte for byte, and signs it if that was signed. */
static const char *command_to_create(const struct subject *subject, const char *options,
                                     const char *name, const char *target)
{
    const char *word = arena_shell_quote(name);
    struct tag_object object;

    if (!subject_tag_object(&object, subject))
        return arena_printf("git tag%s -m %s %s %s", options, word, word, target);

    const char *id = id_word(&subject->update->after);
    bool signs = object.signature_line || strstr(options, " -s");
    const char *copy = arena_printf(
        "git cat-file tag %s | sed '1,/^$/d%s' | git tag%s%s --cleanup=%s -F - %s %s", id,
        object.signature_line ? arena_printf("; %zu,$d", object.signature_line) : "", options,
        signs && !strstr(options, " -s") ? " -s" : "",
        /* A signature must start on a line of its own. */
        signs && !object.ends_line ? "whitespace" : "verbatim", word, target);

    /* A git that fails to sign may make an unsigned tag, and report success. */
    return object.signature_line
               ? arena_printf("%s && %s", command_to_set_aside(&subject->update->after), copy)
               : copy;
}

/* ---- Hints ----------------------------------------------------------------------------------- */

static const char *hint_to_leave(const struct subject *subject)
{
    if (is_being_pushed(subject) && oid_is_zero(&subject->update->before) &&
        subject->severity == SEVERITY_WARN)
        return hint_to_set(subject, "this alone does not stop the push; to refuse such tags",
                           "error");
    if (is_being_pushed(subject))
        return "a remote has this tag already, so leave it as it is, and out of the push";
    if (!subject->tag)
        return "a remote has this tag, so leave it as it is";
    return arena_printf("it is published, so leave it as it is; to judge only higher versions: git "
                        "semver audit%s %s",
                        series_option(subject),
                        arena_shell_quote(arena_printf(
                            ">%s", keep_version(&subject->tag->version, SEMVER_PART_RELEASE))));
}

const char *hint_to_drop(const struct subject *subject)
{
    struct tag_object object;

    if (subject->transaction->caller == CALLER_TAG)
        return "choose another level, or with --rev another commit";
    if (is_published(subject))
        return hint_to_leave(subject);
    if (!is_local_tag(subject))
        return "leave it out of the push";

    const char *delete = command_to_delete(subject);
    if (!subject_tag_object(&object, subject))
        return arena_printf("to delete it: %s", if_unpublished(subject, delete));
    return arena_printf(
        "to delete it, but keep its message: %s",
        if_unpublished(
            subject,
            arena_printf("%s && %s", command_to_set_aside(&subject->update->after), delete)));
}

const char *hint_to_rename(const struct subject *subject, const char *name)
{
    if (subject->transaction->caller == CALLER_TAG)
        return arena_printf("choose the level that gives '%s'", name);
    if (is_published(subject))
        return arena_printf("'%s' was expected; %s", name, hint_to_leave(subject));
    if (refs_find(subject->transaction->refs, name))
        return arena_printf("'%s' exists already; %s", name, hint_to_drop(subject));

    const char *command = command_to_create(subject, "", name, own_target(subject));
    if (is_local_tag(subject))
        command = arena_printf("%s && %s", command, command_to_delete(subject));
    return arena_printf("to make it '%s': %s", name, if_unpublished(subject, command));
}

const char *hint_to_renumber(const struct subject *subject, semver_version numbers)
{
    const struct naming *naming = &subject->state->series->naming;

    numbers.prerelease = subject->tag->version.prerelease;

    const char *name = naming_write(naming, &numbers, subject->tag);
    if (!name) {
        numbers.build = subject->tag->version.build;
        name = naming_write(naming, &numbers, subject->tag);
    }
    return name ? hint_to_rename(subject, name) : NULL;
}

const char *hint_to_redo(const struct subject *subject, const char *purpose, const char *option,
                         const char *target)
{
    if (subject->transaction->caller == CALLER_TAG)
        return arena_printf("%s: run the same command again%s%s", purpose, *option ? " with" : "",
                            option);
    if (is_published(subject))
        return hint_to_leave(subject);

    /* Whatever else has that name in the clone is not ours to replace. */
    const char *options = arena_printf("%s%s", is_local_tag(subject) ? " -f" : "", option);
    const char *command =
        command_to_create(subject, options, subject->name, target ? target : own_target(subject));
    return arena_printf("%s: %s", purpose, if_unpublished(subject, if_same(subject, command)));
}

const char *hint_to_restore(const struct subject *subject)
{
    const char *fetch = arena_printf("git fetch --force %s tag %s", remote_word(subject),
                                     arena_shell_quote(subject->name));
    const struct ref *local = subject->transaction->caller == CALLER_PRE_PUSH
                                  ? refs_find(subject->transaction->refs, subject->name)
                                  : NULL;
    const struct oid *replaced = local && !local->broken ? &local->oid : &subject->update->after;

    if (!oid_is_zero(replaced) && !oid_equal(replaced, &subject->update->before) &&
        repo_read(subject->graph->repo, replaced).type == OBJECT_TAG)
        fetch = arena_printf("%s && %s", command_to_set_aside(replaced), fetch);
    return arena_printf("to get the published tag back: %s", fetch);
}
