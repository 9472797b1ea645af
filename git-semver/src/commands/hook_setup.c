#include "commands/hook_setup.h"

#include <string.h>

#include "hook/install.h"
#include "output/json.h"

static const char *hook_name(const struct arguments *arguments, const struct repo *repo)
{
    const char *name = operand(arguments, 1);

    if (!name)
        return repo->bare ? "pre-receive" : "pre-push";
    if (strcmp(name, "pre-push") != 0 && strcmp(name, "pre-receive") != 0)
        fail(EXIT_USAGE, "the hooks are pre-push and pre-receive", "unknown hook '%s'", name);
    return name;
}

/* Without the settings: a hook must be removable whatever is wrong with those. */
static struct hook inspect(const struct arguments *arguments)
{
    struct repo *repo = repo_discover();

    repo_open(repo);
    return hook_inspect(repo, hook_name(arguments, repo));
}

static void add_line(struct buffer *out, const char *line)
{
    buffer_add_printable(out, text_of(line));
    buffer_add_char(out, '\n');
}

static bool is_installed(const struct hook *hook)
{
    return hook->state == HOOK_OURS || hook->state == HOOK_EDITED;
}

static void guard_shared(const struct hook *hook, const char *action)
{
    if (hook->shared_by)
        fail(EXIT_NO,
             keep_printf("to change it for all of them: git semver hook %s %s --force", action,
                         hook->name),
             "other repositories use '%s' too, by core.hooksPath %s", hook->directory,
             hook->shared_by->origin);
}

static void guard_managed(const struct hook *hook)
{
    if (hook->manager && strcmp(hook->manager, "pre-commit") != 0)
        fail(EXIT_NO,
             keep_printf(
                 "use the set-up in share/git-semver/hooks/%s; 'git help semver' describes it\n"
                 "to install anyway: git semver hook install --force",
                 hook->manager),
             "%s manages '%s', and would write over our hook", hook->manager, hook->path);
}

static void count_bad_names(struct buffer *out, const struct context *context)
{
    struct inquiry *inquiry = context_inquiry(context, OCCASION_NAMES);

    inquiry_add_existing(inquiry, context);

    const struct findings *findings = rules_check(inquiry);
    size_t refused = 0;
    for (size_t i = 0; i < findings->count; i++)
        refused += findings->items[i].severity == SEVERITY_ERROR;
    buffer_printf(out, "the name rule would refuse %zu of %zu existing tag%s%s\n", refused,
                  inquiry->tags.count, inquiry->tags.count == 1 ? "" : "s",
                  refused ? "; to see which: git semver validate" : "");
}

static void mention_unknown_release(struct buffer *out, const struct context *context)
{
    const struct tag *release = doubt_unknown_release(context->graph, context->settings);

    if (release)
        add_line(out, keep_printf("the latest release, %s, would be refused; for settings that "
                                  "take it: git semver init%s",
                                  release->name,
                                  context->repo->bare || context->settings->has_file ? " --dry-run"
                                                                                     : ""));
}

int run_hook_install(const struct arguments *arguments, struct buffer *out)
{
    struct hook hook = inspect(arguments);
    struct context context =
        context_open(arguments, strcmp(hook.name, "pre-push") ? NEED_NO_FILE : NEED_REPOSITORY);

    if (!has_option(arguments, OPTION_FORCE) && !is_installed(&hook)) {
        guard_shared(&hook, "install");
        guard_managed(&hook);
    }
    add_line(out, keep_printf("%s %s",
                              hook_install(&hook) ? "installed" : "already installed:", hook.path));
    if (hook.state == HOOK_FOREIGN)
        add_line(out, keep_printf("the hook that was there %s as %s",
                                  hook.executable ? "still runs, and is kept"
                                                  : "is not executable, and is kept",
                                  hook.kept_path));
    if (hook.state == HOOK_FOREIGN && !hook.is_private)
        add_line(out, "if that directory is under version control, commit both files");
    mention_unknown_release(out, &context);
    count_bad_names(out, &context);
    return EXIT_DONE;
}

int run_hook_uninstall(const struct arguments *arguments, struct buffer *out)
{
    struct hook hook = inspect(arguments);

    if (!is_installed(&hook)) {
        add_line(out, keep_printf("the %s hook is not installed; nothing was changed", hook.name));
        return EXIT_DONE;
    }
    if (!has_option(arguments, OPTION_FORCE)) {
        guard_shared(&hook, "uninstall");
        if (hook.state == HOOK_EDITED)
            fail(EXIT_NO,
                 keep_printf("save what you need of it, then: git semver hook uninstall %s --force",
                             hook.name),
                 "'%s' was edited after it was installed", hook.path);
    }
    hook_uninstall(&hook);
    add_line(out, keep_printf(hook.keeps_another ? "restored the earlier hook as %s" : "removed %s",
                              hook.path));
    return EXIT_DONE;
}

static const char *describe_state(const struct hook *hook)
{
    if (is_installed(hook) && !hook->executable)
        return "installed, but not executable, so git ignores it";
    if (is_installed(hook))
        return hook->state == HOOK_EDITED ? "installed, and edited since" : "installed";
    if (hook->manager)
        return keep_printf("not installed; %s manages this hook", hook->manager);
    return hook->state == HOOK_FOREIGN ? "not installed; another hook is there" : "not installed";
}

int run_hook_status(const struct arguments *arguments, struct buffer *out)
{
    struct hook hook = inspect(arguments);
    bool active = is_installed(&hook) && hook.executable;
    const char *kept = active && hook.keeps_another ? hook.kept_path : NULL;

    if (has_option(arguments, OPTION_JSON)) {
        json_open(out, NULL, '{');
        json_string(out, "hook", hook.name);
        json_literal(out, "installed", active ? "true" : "false");
        json_string(out, "path", hook.path);
        json_string(out, "kept", kept);
        json_string(out, "manager", hook.manager);
        json_close(out, '}');
    } else {
        add_line(out, keep_printf("%s: %s (%s)", hook.name, describe_state(&hook), hook.path));
        if (kept)
            add_line(out, keep_printf("it also runs %s", kept));
    }
    return active ? EXIT_DONE : EXIT_NO;
}
