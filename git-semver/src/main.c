/* The program: finds the subcommand, runs it, and prints its result. */
#include <string.h>

#include "cli/options.h"
#include "util/platform.h"
#include "util/suggest.h"

/* The subcommands, in the order of -h. Those without a summary are private, and not listed. */
static const struct {
    const struct command *command;
    const char *heading; /* starts a group in -h, or is NULL */
} commands[] = {
    {&init_command, "adopt it in an existing project"},
    {&current_command, "read versions"},
    {&list_command, NULL},
    {&diff_command, NULL},
    {&describe_command, NULL},
    {&next_command, "release"},
    {&check_subcommand, NULL},
    {&changelog_command, NULL},
    {&tag_command, NULL},
    {&release_command, NULL},
    {&hook_command, "guard tags"},
    {&validate_command, NULL},
    {&audit_command, NULL},
    {&abi_command, "check a library's interface"},
    {&archived_command, NULL},
    {&listed_command, NULL},
    {&complete_command, NULL},
};

static const struct command *find_command(const char *name)
{
    struct suggestion suggestion = {.typed = name};
    semver_level level = SEMVER_LEVEL_NONE;

    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const struct command *command = commands[i].command;

        if (!strcmp(name, command->name))
            return command;
        if (command->summary)
            suggestion_offer(&suggestion, command->name);
    }
    /* Other tools take a level as their command. */
    if (!semver_level_parse(&level, NULL, name, strlen(name)) && level != SEMVER_LEVEL_NONE)
        suggestion.nearest = arena_printf("next %s", name);
    exit_with_error(EXIT_USAGE, arena_printf("unknown command '%s'", name),
                    suggestion.nearest
                        ? arena_printf("did you mean 'git semver %s'?", suggestion.nearest)
                        : "for the commands: git semver -h");
}

static void write_help(struct buffer *out, const struct command *command)
{
    options_write_help(out, command);
    if (command != &overview_command)
        return;
    buffer_add_string(out, "\nCommands, each with its own -h:\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const struct command *listed = commands[i].command;

        if (commands[i].heading)
            buffer_printf(out, "\n  %s\n", commands[i].heading);
        if (listed->summary)
            buffer_printf(out, "    %-11s%s\n", listed->name, listed->summary);
    }
    buffer_add_string(out, "\nFor the settings, the rules and examples: git help semver\n");
}

static int run(char **words, struct buffer *out)
{
    struct arguments *arguments = arena_alloc(1, sizeof *arguments);
    const char *name = options_find_command(words);

    if (*words && !strcmp(*words, "--version")) {
        buffer_printf(out, "git-semver %s\n", semver_library_version());
        return EXIT_DONE;
    }
    arguments->command = name ? find_command(name) : &overview_command;
    if (!options_parse(arguments, words)) {
        write_help(out, arguments->command);
        return EXIT_DONE;
    }

    int status = arguments->command->run(arguments, out);
    if (has_option(arguments, OPTION_JSON) && out->length)
        buffer_add_char(out, '\n');
    return status;
}

int main(int argc, char **argv)
{
    struct buffer out = {0};
    int status = run(os_init(argv), &out);

    (void)argc;
    report_result((semver_text){out.data, out.length});
    buffer_free(&out);
    return status;
}
