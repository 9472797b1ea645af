#include "cli/release_commit.h"

#include "repo/porcelain.h"

const char *release_commit_message(const struct settings *settings, const struct proposals *due)
{
    const struct commit_message *message = settings_commit_message(settings);
    struct template_values *releases = arena_alloc(due->count, sizeof *releases);
    const char *error = NULL;

    for (size_t i = 0; i < due->count; i++) {
        releases[i] = template_values_of(&due->items[i].next->tag);
        releases[i].date = repo_local_time();
    }

    const char *text = commit_message_format(message, releases, due->count, &error);
    if (!text)
        exit_with_error(EXIT_NO, arena_printf("cannot write the commit's message: %s", error),
                        "that is for semver.commitMessage");
    return text;
}

struct commit_options release_commit_options(const struct repo *repo,
                                             const struct arguments *arguments)
{
    return (struct commit_options){
        .signs_off = has_option(arguments, OPTION_SIGNOFF) ||
                     (!arguments->is_negated[OPTION_SIGNOFF] &&
                      config_is_true(&repo->config, "format.signoff")),
        .skips_hooks = has_option(arguments, OPTION_NO_VERIFY),
        .is_unsigned = arguments->is_negated[OPTION_SIGN],
    };
}

/* A file that git's configuration includes may be a committed one, even .gitsemver itself. */
static struct strings configured_commands(const struct config *entries)
{
    semver_text rest =
        git_run(GIT_ARGS("config", "--no-includes", "-z", "--get-all", "semver.exec")).output;
    struct strings all = {0};
    struct strings commands = {0};

    for (semver_text value; text_take_until(&value, &rest, '\0');) {
        ARENA_PUSH(&all, arena_copy(value));
        if (value.length)
            ARENA_PUSH(&commands, arena_copy(value));
        else
            commands.count = 0;
    }
    for (size_t i = 0; i < entries->count; i++)
        if (!paths_include(&all, entries->items[i].value))
            say(LABEL_WARNING, "ignoring 'semver.exec' %s: an included file cannot name a command",
                entries->items[i].origin);
    return commands;
}

struct strings release_commit_commands(const struct settings *settings,
                                       const struct arguments *arguments)
{
    const struct strings *given = &arguments->given[OPTION_EXEC];
    struct strings commands = {0};

    if (settings->commands.count && !arguments->is_negated[OPTION_EXEC])
        commands = configured_commands(&settings->commands);
    for (size_t i = 0; i < given->count; i++) {
        if (!text_trim(text_of(given->items[i])).length)
            exit_with_error(EXIT_USAGE, "--exec needs a command", NULL);
        ARENA_PUSH(&commands, given->items[i]);
    }
    return commands;
}
