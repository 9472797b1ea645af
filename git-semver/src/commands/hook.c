/* git semver hook: installing the hooks, and the checks that they run. */
#include <string.h>

#include "base/file.h"
#include "check/check.h"
#include "cli/context.h"
#include "hook/install.h"
#include "hook/push_lock.h"
#include "hook/receive.h"
#include "output/findings.h"
#include "repo/branches.h"
#include "util/json.h"
#include "util/suggest.h"

static const char usage[] =
    "usage: git semver hook (install | uninstall) [--force] [<hook>]\n"
    "   or: git semver hook status [--json] [<hook>]\n"
    "   or: git semver hook pre-push [<remote> [<url>]]\n"
    "   or: git semver hook pre-receive\n"
    "   or: git semver hook commit-msg <file>\n"
    "\n"
    "Installs the hook that checks pushed tags: pre-push, or in a bare repository\n"
    "pre-receive. The hook commit-msg, which checks each commit's message, must be\n"
    "named. The last three forms are what the hooks run, with git's input.\n";

/* ---- pre-push and pre-receive ---------------------------------------------------------------- */

/* A line that cannot be read is fatal only if the push may have tags. */
static struct push *read_push(const struct arguments *arguments, enum caller caller)
{
    struct buffer input = {0};
    struct buffer excerpt = {0};

    file_read_stdin(&input);

    struct push *push = push_parse(text_from_buffer(&input), caller);
    if (!push->may_have_tags || !push->bad_line.length)
        return push;
    buffer_add_excerpt(&excerpt, push->bad_line);
    die_with_hints(
        arena_printf("cannot check the pushed tags: malformed input line '%s'",
                     arena_take_buffer(&excerpt)),
        arena_printf("git gives a %s hook lines of the form '%s'; pass them on unchanged",
                     operand(arguments, 0),
                     caller == CALLER_PRE_PUSH ? "<local ref> <local id> <remote ref> <remote id>"
                                               : "<old id> <new id> <ref>"));
}

static struct transaction *transaction_of(const struct context *context, const struct push *push,
                                          enum caller caller)
{
    struct transaction *transaction = context_transaction(context, caller);

    transaction->tags = push->tags;
    transaction->branches = push->branches;
    return transaction;
}

static int run_pre_push(const struct arguments *arguments, struct buffer *out)
{
    const struct push *push = read_push(arguments, CALLER_PRE_PUSH);
    const char *remote = operand(arguments, 1);

    (void)out;
    if (!push->tags.count)
        return EXIT_DONE;

    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct transaction *transaction = transaction_of(&context, push, CALLER_PRE_PUSH);
    /* For a push to a URL, git gives that in place of a name. */
    transaction->remote = remote && repo_has_remote(context.repo, remote) ? remote : NULL;
    transaction->url = remote;

    /* Git replaces commits that were never fetched only by force, and does not tell us of that. */
    for (size_t i = 0; i < transaction->branches.count; i++) {
        struct update *update = &transaction->branches.items[i];

        update->may_be_refused =
            !oid_is_zero(&update->before) && !graph_peel(context.graph, &update->before).commit;
    }
    return findings_report(rules_check(transaction), NULL);
}

static bool has_version_tag(const struct push *push, const struct settings *settings)
{
    struct tag tag;

    for (size_t i = 0; i < push->tags.count; i++)
        if (settings_find_series(&tag, settings, push->tags.items[i].name))
            return true;
    return false;
}

static int run_pre_receive(const struct arguments *arguments, struct buffer *out)
{
    struct push *push = read_push(arguments, CALLER_PRE_RECEIVE);
    struct repo *repo = repo_discover();
    struct push_lock lock = {-1};

    (void)out;
    if (repo->found) {
        receive_enter_namespace(repo);
        receive_follow_symbolic_refs(push, repo);
    }
    if (!push->tags.count)
        return EXIT_DONE;

    /* The refs are read only after the push lock is taken. */
    struct context context = context_of(repo, arguments, NEED_GIT_CONFIG_ONLY);
    if (context.settings->use_push_lock && has_version_tag(push, context.settings))
        lock = push_lock_acquire(repo, context.settings->push_lock_timeout);

    struct transaction *transaction = transaction_of(&context, push, CALLER_PRE_RECEIVE);
    receive_predict(transaction);

    int status = findings_report(rules_check(transaction), NULL);
    if (status == EXIT_DONE)
        push_lock_hand_over(lock);
    return status;
}

/* ---- commit-msg ------------------------------------------------------------------------------ */

static int run_commit_msg(const struct arguments *arguments, struct buffer *out)
{
    const char *path = operand(arguments, 1);
    struct buffer contents = {0};
    struct findings findings = {0};
    struct oid merged;

    (void)out;
    if (!path)
        exit_with_error(EXIT_USAGE, "'git semver hook commit-msg' needs the message's file", NULL);

    struct context context = context_open(arguments, NEED_REPOSITORY);
    file_read_operand(&contents, path);
    text_decode(&contents);

    /* Git itself deals with an empty message, and a merge may have any. */
    semver_text message = message_without_comments(text_from_buffer(&contents));
    if (text_trim(message).length && !repo_resolve(&merged, context.repo, "MERGE_HEAD"))
        message_check(&findings, context.settings, message);

    int status = findings_report(&findings, NULL);
    if (status != EXIT_DONE)
        say(LABEL_HINT, "your message is still in %s", arena_shell_quote(path));
    return status;
}

/* ---- install, uninstall and status ----------------------------------------------------------- */

static const char *hook_name(const struct arguments *arguments, const struct repo *repo)
{
    const char *name = operand(arguments, 1);

    if (!name)
        return repo->bare ? "pre-receive" : "pre-push";
    if (strcmp(name, "pre-push") != 0 && strcmp(name, "pre-receive") != 0 &&
        strcmp(name, "commit-msg") != 0)
        exit_with_error(EXIT_USAGE, arena_printf("unknown hook '%s'", name),
                        "the hooks are pre-push, pre-receive and commit-msg");
    return name;
}

/* Does not load the settings: a hook must be removable whatever is wrong with them. */
static struct repo *open_repository(void)
{
    struct repo *repo = repo_discover();

    repo_open(repo);
    return repo;
}

static void add_line(struct buffer *out, const char *line)
{
    buffer_add_printable(out, text_of(line));
    buffer_add_char(out, '\n');
}

static void exit_if_shared(const struct hook *hook, const char *action)
{
    if (hook->shared_by)
        exit_with_error(EXIT_NO,
                        arena_printf("other repositories use '%s' too, by core.hooksPath %s",
                                     hook->directory, hook->shared_by->origin),
                        arena_printf("to change it for all of them: git semver hook %s %s --force",
                                     action, hook->name));
}

static bool checks_messages(const struct hook *hook)
{
    return !strcmp(hook->name, "commit-msg");
}

static const char *hint_for_manager(const struct hook *hook)
{
    if (checks_messages(hook))
        return arena_printf("have %s run this with the message's file: git semver hook commit-msg",
                            hook->manager);
    return arena_printf(
        "use the set-up in share/git-semver/hooks/%s; 'git help semver' describes it",
        hook->manager);
}

static void exit_if_managed(const struct hook *hook)
{
    if (hook->manager && strcmp(hook->manager, "pre-commit") != 0)
        exit_with_error(EXIT_NO,
                        arena_printf("%s manages '%s', and would write over our hook",
                                     hook->manager, hook->path),
                        arena_printf("%s\nto install anyway: git semver hook install %s --force",
                                     hint_for_manager(hook), hook->name));
}

static void count_bad_names(struct buffer *out, const struct context *context)
{
    struct transaction *transaction = context_transaction(context, CALLER_VALIDATE);

    transaction_add_existing(transaction, context);

    const struct findings *findings = rules_check(transaction);
    size_t refused = 0;
    for (size_t i = 0; i < findings->count; i++)
        refused += findings->items[i].severity == SEVERITY_ERROR;
    buffer_printf(out, "the name rule would refuse %zu of %zu existing tag%s%s\n", refused,
                  transaction->tags.count, transaction->tags.count == 1 ? "" : "s",
                  refused ? "; to see which: git semver validate" : "");
}

static void mention_unknown_release(struct buffer *out, const struct context *context)
{
    const struct tag *release = tag_mismatch_unknown_release(context->graph, context->settings);

    if (release)
        add_line(out, arena_printf("the latest release, %s, would be refused; for settings that "
                                   "take it: git semver init%s",
                                   release->name,
                                   context->repo->bare || context->settings->has_file ? " --dry-run"
                                                                                      : ""));
}

static bool is_outdated(const struct hook *hook)
{
    return hook_is_ours(hook) && shim_is_outdated(hook->contents);
}

static void report_installed(struct buffer *out, const struct hook *hook, bool changed)
{
    const char *done = changed ? "installed" : "already installed:";

    if (changed)
        report_change("the hook was installed");
    add_line(out,
             arena_printf("%s %s", changed && is_outdated(hook) ? "upgraded" : done, hook->path));
    if (hook_is_ours(hook))
        return;
    if (hook->contents)
        add_line(out, arena_printf("the hook that was there %s as %s",
                                   hook->executable ? "still runs, and is kept"
                                                    : "is not executable, and is kept",
                                   hook->kept_path));
    else if (hook->keeps_another)
        add_line(out,
                 arena_printf("the hook that was set aside as %s runs again", hook->kept_path));
    if (hook->contents && !hook->is_private)
        add_line(out, "if that directory is under version control, commit both files");
}

static int run_hook_install(const struct arguments *arguments, struct buffer *out)
{
    struct repo *repo = open_repository();
    struct hook hook = hook_inspect(repo, hook_name(arguments, repo));
    struct context context = context_of(
        repo, arguments, strcmp(hook.name, "pre-receive") ? NEED_REPOSITORY : NEED_GIT_CONFIG_ONLY);
    bool force = has_option(arguments, OPTION_FORCE);
    struct buffer remarks = {0};

    if (!force && !hook_is_ours(&hook)) {
        exit_if_shared(&hook, "install");
        exit_if_managed(&hook);
    }
    /* Whatever can fail in the repository does so before anything is changed. */
    if (!checks_messages(&hook)) {
        mention_unknown_release(&remarks, &context);
        count_bad_names(&remarks, &context);
    }

    const char *said_last = arena_take_buffer(&remarks);
    hook = hook_lock(repo, &hook, true);

    bool replaces_edited = hook.kind == SHIM_EDITED && is_outdated(&hook);
    if (replaces_edited && !force)
        exit_with_error(
            EXIT_NO,
            arena_printf("'%s' is outdated, but was edited after it was installed", hook.path),
            arena_printf("to replace it, and keep a copy: git semver hook install %s --force",
                         hook.name));
    if (replaces_edited)
        add_line(out, arena_printf("kept the edited hook as %s, which does not run",
                                   hook_save_edited(&hook)));
    report_installed(out, &hook, hook_install(&hook, replaces_edited));
    buffer_add_string(out, said_last);
    return EXIT_DONE;
}

static int run_hook_uninstall(const struct arguments *arguments, struct buffer *out)
{
    struct repo *repo = open_repository();
    struct hook hook = hook_inspect(repo, hook_name(arguments, repo));

    hook = hook_lock(repo, &hook, false);

    bool changes = hook_is_ours(&hook) || (!hook.contents && hook.keeps_another);
    if (changes && !has_option(arguments, OPTION_FORCE)) {
        exit_if_shared(&hook, "uninstall");
        if (hook.kind == SHIM_EDITED)
            exit_with_error(
                EXIT_NO, arena_printf("'%s' was edited after it was installed", hook.path),
                arena_printf("to remove it, and keep a copy: git semver hook uninstall %s --force",
                             hook.name));
    }
    if (hook.kind == SHIM_EDITED)
        add_line(out, arena_printf("kept the edited hook as %s", hook_save_edited(&hook)));
    hook_uninstall(&hook);
    if (changes) {
        report_change("the hook was removed");
        add_line(out,
                 arena_printf(hook.keeps_another ? "restored the earlier hook as %s" : "removed %s",
                              hook.path));
        return EXIT_DONE;
    }
    add_line(out, arena_printf("the %s hook is not installed; nothing was changed", hook.name));
    if (hook.keeps_another)
        add_line(out, arena_printf("%s was set aside earlier, and does not run", hook.kept_path));
    return EXIT_DONE;
}

static const char *describe_state(const struct hook *hook)
{
    if (!hook_is_ours(hook) && hook->manager)
        return arena_printf("not installed; %s manages this hook", hook->manager);
    if (!hook_is_ours(hook))
        return hook->contents ? "not installed; another hook is there" : "not installed";
    if (!hook->executable)
        return "installed, but not executable, so git ignores it";
    if (hook->excludes_pushers)
        return "installed, but not executable for all who share the repository, so git ignores it "
               "for some";
    return arena_printf("installed%s%s", is_outdated(hook) ? ", but outdated" : "",
                        hook->kind == SHIM_EDITED ? ", and edited since" : "");
}

static bool is_active(const struct hook *hook)
{
    return hook_is_ours(hook) && hook->executable && !hook->excludes_pushers;
}

static void write_status(struct buffer *out, const struct hook *hook, bool active)
{
    add_line(out, arena_printf("%s: %s (%s)", hook->name, describe_state(hook), hook->path));
    if (hook->keeps_another && active && hook->kept_executable)
        add_line(out, arena_printf("it also runs %s", hook->kept_path));
    else if (hook->keeps_another)
        add_line(out, arena_printf("%s was set aside earlier, and does not run", hook->kept_path));
    if (hook->keeps_another && !hook->contents)
        add_line(out, arena_printf("to put that back: git semver hook uninstall %s", hook->name));
    if (hook_is_ours(hook) && (!active || is_outdated(hook)))
        add_line(out, arena_printf("to %s it: git semver hook install %s",
                                   active ? "upgrade" : "mend", hook->name));
}

static void mention_commit_msg(struct buffer *out, const struct repo *repo)
{
    struct hook hook = hook_inspect(repo, "commit-msg");

    if (hook_is_ours(&hook))
        write_status(out, &hook, is_active(&hook));
}

static int run_hook_status(const struct arguments *arguments, struct buffer *out)
{
    struct repo *repo = open_repository();
    struct hook hook = hook_inspect(repo, hook_name(arguments, repo));
    bool active = is_active(&hook);

    if (has_option(arguments, OPTION_JSON)) {
        json_open(out, NULL, '{');
        json_string(out, "hook", hook.name);
        json_literal(out, "installed", active ? "true" : "false");
        json_string(out, "path", hook.path);
        json_string(out, "kept", active && hook.keeps_another ? hook.kept_path : NULL);
        json_string(out, "manager", hook.manager);
        json_literal(out, "outdated", is_outdated(&hook) ? "true" : "false");
        json_string(out, "orphan", !active && hook.keeps_another ? hook.kept_path : NULL);
        json_close(out, '}');
    } else {
        write_status(out, &hook, active);
        if (!operand(arguments, 1))
            mention_commit_msg(out, repo);
    }
    return active ? EXIT_DONE : EXIT_NO;
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    static const struct {
        const char *name;
        size_t max_operands;
        int (*run)(const struct arguments *arguments, struct buffer *out);
    } actions[] = {
        {"install", 2, run_hook_install},    {"uninstall", 2, run_hook_uninstall},
        {"status", 2, run_hook_status},      {"pre-push", 3, run_pre_push},
        {"pre-receive", 1, run_pre_receive}, {"commit-msg", 2, run_commit_msg},
    };
    static const char known[] =
        "the actions are install, uninstall, status, pre-push, pre-receive and commit-msg";
    struct suggestion suggestion = {.typed = operand(arguments, 0)};

    if (!suggestion.typed)
        exit_with_error(EXIT_USAGE, "'git semver hook' needs an action", known);
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        suggestion_offer(&suggestion, actions[i].name);
        if (strcmp(suggestion.typed, actions[i].name) != 0)
            continue;
        if (operand(arguments, actions[i].max_operands))
            exit_with_error(EXIT_USAGE,
                            arena_printf("unexpected argument '%s'",
                                         operand(arguments, actions[i].max_operands)),
                            NULL);
        if (has_option(arguments, OPTION_JSON) && actions[i].run != run_hook_status)
            exit_with_error(EXIT_USAGE, "of the hook actions, only 'status' takes '--json'", NULL);
        return actions[i].run(arguments, out);
    }
    exit_with_error(EXIT_USAGE, arena_printf("unknown action '%s'", suggestion.typed),
                    suggestion.nearest ? arena_printf("did you mean '%s'?", suggestion.nearest)
                                       : known);
}

const struct command hook_command = {
    "hook", "install the hooks that check pushed tags and messages",
    usage,  TAKES(FORCE) | TAKES(JSON),
    3,      run,
};
