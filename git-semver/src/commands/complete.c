/* Private to the shells' completions: the words that -h does not list, one a line. */
#include <string.h>

#include "cli/context.h"
#include "settings/keys.h"

static const char usage[] = "usage: git-semver complete (settings | components)\n";

static void write_settings(struct buffer *out)
{
    for (size_t i = 0; settings_key_name(i); i++)
        buffer_printf(out, "semver.%s\n", settings_key_name(i));
    for (size_t i = 0; rules_name(i); i++)
        buffer_printf(out, "semver.rule.%s\n", rules_name(i));
}

static void write_components(struct buffer *out, const struct arguments *arguments)
{
    const struct settings *settings = context_open(arguments, NEED_NOTHING).settings;

    for (size_t i = 0; i < settings->components.count; i++) {
        buffer_add_printable(out, text_of(settings->components.items[i].name));
        buffer_add_char(out, '\n');
    }
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    const char *kind = operand(arguments, 0);

    if (kind && !strcmp(kind, "settings"))
        write_settings(out);
    else if (kind && !strcmp(kind, "components"))
        write_components(out, arguments);
    else
        exit_with_error(EXIT_USAGE, "'complete' is private to the shells' completions", NULL);
    return EXIT_DONE;
}

const struct command complete_command = {"complete", NULL, usage, 0, 1, run};
