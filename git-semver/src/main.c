#include <string.h>

#include "cli/options.h"
#include "platform/platform.h"
#include "support/suggest.h"

static const struct command *const commands[] = {
    &init_command,     &current_command, &next_command,    &list_command,      &diff_command,
    &describe_command, &tag_command,     &release_command, &changelog_command, &validate_command,
    &audit_command,    &abi_command,     &hook_command,    &archived_command,  &listed_command,
};

enum {
    COMMAND_COUNT = sizeof commands / sizeof(const struct command *)
};

static const struct command *find_command(const char *name)
{
    struct suggestion suggestion = {.typed = name};
    semver_level level = SEMVER_LEVEL_NONE;

    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!strcmp(name, commands[i]->name))
            return commands[i];
        if (commands[i]->summary)
            suggestion_offer(&suggestion, commands[i]->name);
    }
    /* Other tools take a level as their command. */
    if (!semver_level_parse(&level, NULL, name, strlen(name)) && level != SEMVER_LEVEL_NONE)
        suggestion.nearest = keep_printf("next %s", name);
    fail(EXIT_USAGE,
         suggestion.nearest ? keep_printf("did you mean 'git semver %s'?", suggestion.nearest)
                            : "for the commands: git semver -h",
         "unknown command '%s'", name);
}

static void write_help(struct buffer *out, const struct command *command)
{
    options_write_help(out, command);
    if (command != &overview_command)
        return;
    buffer_add_string(out, "\nCommands, each with its own -h:\n\n");
    for (size_t i = 0; i < COMMAND_COUNT; i++)
        if (commands[i]->summary)
            buffer_printf(out, "    %-11s%s\n", commands[i]->name, commands[i]->summary);
}

static int run(char **words, struct buffer *out)
{
    struct arguments *arguments = keep_alloc(1, sizeof *arguments);
    size_t at = options_skip(words);

    if (*words && !strcmp(*words, "--version")) {
        buffer_printf(out, "git-semver %s\n", semver_library_version());
        return EXIT_DONE;
    }
    arguments->command = words[at] ? find_command(words[at]) : &overview_command;
    for (; words[at]; at++)
        words[at] = words[at + 1];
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
    struct buffer *out = keep_alloc(1, sizeof *out);
    int status = run(os_start(argv), out);

    (void)argc;
    report_result((semver_text){out->data, out->length});
    return status;
}
