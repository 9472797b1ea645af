#include <string.h>

#include "base/file.h"
#include "commands/hook_setup.h"
#include "hook/protocol.h"
#include "output/findings.h"
#include "support/caret.h"
#include "support/suggest.h"

static const char usage[] =
    "usage: git semver hook (install | uninstall) [--force] [pre-push | pre-receive]\n"
    "   or: git semver hook status [--json] [pre-push | pre-receive]\n"
    "   or: git semver hook pre-push [<remote> [<url>]]\n"
    "   or: git semver hook pre-receive\n"
    "\n"
    "Installs the hook that checks pushed tags: pre-push, or in a bare repository pre-receive.\n"
    "The last two forms are what that hook runs, with git's input.\n";

/* A remote without a name is given by its URL twice. */
static const char *remote_name(const struct arguments *arguments)
{
    const char *name = operand(arguments, 1);
    const char *url = operand(arguments, 2);

    return name && !(url && !strcmp(name, url)) ? name : NULL;
}

static int check_push(const struct arguments *arguments, enum occasion occasion)
{
    struct buffer input = {0};
    struct buffer excerpt = {0};

    file_read_stdin(&input);

    semver_text text = {NULL, input.length};
    text.data = keep_buffer(&input);

    const struct push *push = push_parse(text, occasion);
    if (!push->may_have_tags)
        return EXIT_DONE;
    if (push->bad_line.length) {
        buffer_add_excerpt(&excerpt, push->bad_line);
        die(keep_printf("git gives a %s hook lines of the form '%s'; pass them on unchanged",
                        operand(arguments, 0),
                        occasion == OCCASION_PUSH
                            ? "<local ref> <local id> <remote ref> <remote id>"
                            : "<old id> <new id> <ref>"),
            "cannot check the pushed tags: malformed input line '%s'", keep_buffer(&excerpt));
    }

    struct context context =
        context_open(arguments, occasion == OCCASION_PUSH ? NEED_REPOSITORY : NEED_NO_FILE);
    struct inquiry *inquiry = context_inquiry(&context, occasion);
    inquiry->tags = push->tags;
    inquiry->branches = push->branches;
    inquiry->remote = remote_name(arguments);
    return findings_report(rules_check(inquiry), NULL);
}

static int run_pre_push(const struct arguments *arguments, struct buffer *out)
{
    (void)out;
    return check_push(arguments, OCCASION_PUSH);
}

static int run_pre_receive(const struct arguments *arguments, struct buffer *out)
{
    (void)out;
    return check_push(arguments, OCCASION_RECEIVE);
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
        fail(EXIT_USAGE, known, "'git semver hook' needs an action");
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        suggestion_offer(&suggestion, actions[i].name);
        if (strcmp(suggestion.typed, actions[i].name) != 0)
            continue;
        if (operand(arguments, actions[i].max_operands))
            fail(EXIT_USAGE, NULL, "unexpected argument '%s'",
                 operand(arguments, actions[i].max_operands));
        if (has_option(arguments, OPTION_JSON) && actions[i].run != run_hook_status)
            fail(EXIT_USAGE, NULL, "of the hook actions, only 'status' takes '--json'");
        return actions[i].run(arguments, out);
    }
    fail(EXIT_USAGE,
         suggestion.nearest ? keep_printf("did you mean '%s'?", suggestion.nearest) : known,
         "unknown action '%s'", suggestion.typed);
}

const struct command hook_command = {
    "hook", "install the hooks that check pushed tags", usage, TAKES(FORCE) | TAKES(JSON), 3, run,
};
