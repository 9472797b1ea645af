/* git semver hook: its actions, and the two that the installed hooks run. */
#include <string.h>

#include "base/file.h"
#include "commands/hook_setup.h"
#include "hook/push_lock.h"
#include "hook/receive.h"
#include "output/findings.h"
#include "repo/branches.h"
#include "util/caret.h"
#include "util/suggest.h"

static const char usage[] =
    "usage: git semver hook (install | uninstall) [--force] [pre-push | pre-receive]\n"
    "   or: git semver hook status [--json] [pre-push | pre-receive]\n"
    "   or: git semver hook pre-push [<remote> [<url>]]\n"
    "   or: git semver hook pre-receive\n"
    "\n"
    "Installs the hook that checks pushed tags: pre-push, or in a bare repository\n"
    "pre-receive. The last two forms are what that hook runs, with git's input.\n";

/* A line that cannot be read is fatal only if the push may have tags. */
static struct push *read_push(const struct arguments *arguments, enum caller caller)
{
    struct buffer input = {0};
    struct buffer excerpt = {0};

    file_read_stdin(&input);

    semver_text text = {NULL, input.length};
    text.data = arena_take_buffer(&input);

    struct push *push = push_parse(text, caller);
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
        if (settings_read_name(&tag, settings, push->tags.items[i].name))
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

    /* The refs are read only once it is this push's turn. */
    struct context context = context_of(repo, arguments, NEED_NO_FILE);
    if (context.settings->take_turns && has_version_tag(push, context.settings))
        lock = push_lock_acquire(repo, context.settings->turn_timeout);

    struct transaction *transaction = transaction_of(&context, push, CALLER_PRE_RECEIVE);
    receive_foresee(transaction);

    int status = findings_report(rules_check(transaction), NULL);
    if (status == EXIT_DONE)
        push_lock_hand_over(lock);
    return status;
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
        {"pre-receive", 1, run_pre_receive},
    };
    static const char known[] =
        "the actions are install, uninstall, status, pre-push and pre-receive";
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
    "hook", "install the hooks that check pushed tags", usage, TAKES(FORCE) | TAKES(JSON), 3, run,
};
