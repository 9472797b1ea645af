#include "cli/options.h"

#include "repo/remote.h"
#include "util/parse_options.h"
#include "util/suggest.h"

static const struct option_spec specs[OPTION_COUNT] = {
    [OPTION_PREID] = {0, "preid", "<id>", "make a pre-release with this identifier, as in rc"},
    [OPTION_BUILD] = {0, "build", "<meta>", "append build metadata"},
    [OPTION_EXPLAIN] = {0, "explain", NULL, "say which commits decide the level"},
    [OPTION_EXIT_CODE] = {0, "exit-code", NULL, "exit 1 if there is nothing to release"},
    [OPTION_MESSAGE] = {'m', "message", "<text>", "a paragraph of the message"},
    [OPTION_FILE] = {'F', "file", "<file>", "take the message from a file, or from '-'"},
    [OPTION_SIGN] = {'s', "sign", NULL, "sign the tag"},
    [OPTION_DRY_RUN] = {'n', "dry-run", NULL, "print the result, but create nothing"},
    [OPTION_PUSH] = {0, "push", "[=<remote>]", "push the branch and the tag, atomically"},
    [OPTION_BRANCH] = {0, "branch", "<name>", "the branch to push to, as for a detached HEAD"},
    [OPTION_COMPONENTS] = {0, "components", NULL, "release every component that has changed"},
    [OPTION_ABORT] = {0, "abort", NULL, "take back a release that was cut short"},
    [OPTION_EDIT] = {'e', "edit", NULL, "edit the notes first"},
    [OPTION_SIGNOFF] = {0, "signoff", NULL, "add a Signed-off-by trailer to the commit"},
    [OPTION_NO_VERIFY] = {0, "no-verify", NULL, "skip the commit and pre-push hooks"},
    [OPTION_STAGED] = {0, "staged", NULL, "let what is staged join the commit"},
    [OPTION_EXEC] = {0, "exec", "<command>", "run this once the files are written"},
    [OPTION_NO_TAG] = {0, "no-tag", NULL, "make the commit, but no tag"},
    [OPTION_FROM_FILES] = {0, "from-files", NULL, "tag the version that the files declare"},
    [OPTION_MAX_LEVEL] = {0, "max-level", "<level>", "fail if a higher level is called for"},
    [OPTION_UPDATE] = {0, "update", NULL, "add the files and lines that .gitsemver lacks"},
    [OPTION_MERGED] = {0, "merged", NULL, "only the tags that are reachable"},
    [OPTION_REVERSE] = {0, "reverse", NULL, "highest first"},
    [OPTION_INCLUDE_PRERELEASE] = {'p', "include-prerelease", NULL,
                                   "let the range match any pre-release"},
    [OPTION_MAX] = {0, "max", NULL, "only the highest"},
    [OPTION_MIN] = {0, "min", NULL, "only the lowest"},
    [OPTION_LOG] = {0, "log", NULL, "add the commits between, and their level"},
    [OPTION_RELEASE] = {0, "release", "[=<version>]", "the notes of one release"},
    [OPTION_FULL] = {0, "full", NULL, "the notes of every release"},
    [OPTION_STDIN] = {0, "stdin", NULL, "read names from standard input, one a line"},
    [OPTION_DIRTY] = {0, "dirty", NULL, "mark the version if tracked files have changed"},
    [OPTION_NEXT] = {0, "next", NULL, "build on the version that 'next' would give"},
    [OPTION_LABEL] = {0, "label", "<text>", "add this text, made safe, to the metadata"},
    [OPTION_FORCE] = {'f', "force", NULL, "change a hook that is shared, managed or edited"},
    [OPTION_HEADER] = {0, "header", "<file>", "a public header"},
    [OPTION_HEADER_DIR] = {0, "header-dir", "<dir>",
                           "where public headers are, if not beside those"},
    [OPTION_LANGUAGE] = {0, "language", "<name>", "c (the default) or c++"},
    [OPTION_OUTPUT] = {'o', "output", "<file>", "write the dump to this file"},
    [OPTION_CHECK] = {0, "check", "<file>", "exit 1 if the dump in this file is stale"},
    [OPTION_REV] = {0, "rev", "<rev>", "start from this commit instead of HEAD"},
    [OPTION_ALL] = {0, "all", NULL, "count every version tag, reachable or not"},
    [OPTION_STABLE] = {0, "stable", NULL, "skip pre-releases"},
    [OPTION_PREFIX] = {0, "prefix", "<prefix>", "count only the tags with exactly this prefix"},
    [OPTION_PATH] = {0, "path", "<path>", "count only the commits that change this path"},
    [OPTION_COMPONENT] = {0, "component", "<name>", "use the settings of [semver \"<name>\"]"},
    [OPTION_FORMAT] = {0, "format", "<format>", "print this, with placeholders such as %(version)"},
    [OPTION_JSON] = {0, "json", NULL, "print JSON"},
};

static bool takes(const struct command *command, size_t option)
{
    return command->options >> option & 1;
}

static const char *help_hint(const struct command *command)
{
    return arena_printf("for the usage: git semver %s%s-h", command->name,
                        *command->name ? " " : "");
}

static _Noreturn void usage_error(const struct command *command, const char *message)
{
    exit_with_error(EXIT_USAGE, message, help_hint(command));
}

static _Noreturn void reject_unknown(const struct command *command, const struct argument *argument)
{
    struct suggestion suggestion = {.typed = argument->text};
    semver_text typed = text_of(argument->text);
    const char *dashes = text_take(&typed, "--no-") ? "--no-" : "--";

    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (takes(command, i))
            suggestion_offer(&suggestion, arena_printf("%s%s", dashes, specs[i].name));
    exit_with_error(EXIT_USAGE, argument->error,
                    suggestion.nearest ? arena_printf("did you mean '%s'?", suggestion.nearest)
                                       : help_hint(command));
}

static void add_option(struct arguments *out, const struct argument *argument)
{
    const struct command *command = out->command;

    if (argument->kind == ARGUMENT_UNKNOWN)
        reject_unknown(command, argument);
    if (!takes(command, argument->option))
        usage_error(command,
                    arena_printf("'git semver%s%s' does not take '%s'", *command->name ? " " : "",
                                 command->name, argument->text));
    if (argument->error)
        usage_error(command, argument->error);
    out->is_negated[argument->option] = !argument->value;
    if (argument->value)
        ARENA_PUSH(&out->given[argument->option], argument->value);
    else
        out->given[argument->option].count = 0;
}

const char *options_find_command(char **words)
{
    struct option_parser parser = {.specs = specs, .spec_count = OPTION_COUNT, .words = words};

    for (struct argument argument; option_parser_next(&argument, &parser);)
        if (argument.kind == ARGUMENT_OPERAND)
            return argument.text;
    return NULL;
}

bool options_parse(struct arguments *out, char **words)
{
    struct option_parser parser = {.specs = specs, .spec_count = OPTION_COUNT, .words = words};
    const struct command *command = out->command;
    bool is_past_command = false;

    for (struct argument argument; option_parser_next(&argument, &parser);) {
        if (argument.kind == ARGUMENT_HELP)
            return false;
        if (argument.kind != ARGUMENT_OPERAND) {
            add_option(out, &argument);
        } else if (is_past_command) {
            ARENA_PUSH(&out->operands, argument.text);
            out->before_dashes += !parser.is_past_dashes;
        } else {
            is_past_command = true;
        }
    }
    if (out->operands.count > command->max_operands)
        usage_error(command,
                    arena_printf("unexpected argument '%s'", operand(out, command->max_operands)));
    options_forbid_together(out, OPTION_FORMAT, OPTION_JSON);
    return true;
}

/* Returns "--name=value" or "--name". In a hint, the value is quoted and has no password. */
static const char *format_option(size_t option, const char *value, bool is_for_hint)
{
    const struct option_spec *spec = &specs[option];

    if (!spec->value || (option_value_is_optional(spec) && !*value))
        return arena_printf("--%s", spec->name);
    if (is_for_hint)
        value = arena_shell_quote(option == OPTION_PUSH ? remote_display_name(value) : value);
    return arena_printf("--%s=%s", spec->name, value);
}

const char *const *arguments_to_argv(const struct arguments *arguments, const char *program)
{
    struct strings words = {0};

    ARENA_PUSH(&words, program);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        for (size_t j = 0; j < arguments->given[i].count; j++)
            ARENA_PUSH(&words, format_option(i, arguments->given[i].items[j], false));
    for (size_t i = 1; i < arguments->operands.count; i++) {
        if (i == arguments->before_dashes)
            ARENA_PUSH(&words, "--");
        ARENA_PUSH(&words, operand(arguments, i));
    }
    ARENA_PUSH(&words, NULL);
    return words.items;
}

void options_forbid_together(const struct arguments *arguments, enum option a, enum option b)
{
    if (has_option(arguments, a) && has_option(arguments, b))
        usage_error(arguments->command,
                    arena_printf("options '--%s' and '--%s' cannot be used together", specs[a].name,
                                 specs[b].name));
}

const char *options_format_for_hint(const struct arguments *arguments, uint64_t options)
{
    struct buffer words = {0};

    for (size_t i = 0; i < OPTION_COUNT; i++)
        for (size_t j = 0; options >> i & 1 && j < arguments->given[i].count; j++)
            buffer_printf(&words, " %s", format_option(i, arguments->given[i].items[j], true));
    return arena_take_buffer(&words);
}

void options_write_help(struct buffer *out, const struct command *command)
{
    buffer_printf(out, "%s\n", command->usage);
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        const struct option_spec *spec = &specs[i];

        if (!takes(command, i))
            continue;

        const char *letter = spec->letter ? arena_printf("-%c, ", spec->letter) : "";
        const char *value =
            spec->value
                ? arena_printf("%s%s", option_value_is_optional(spec) ? "" : " ", spec->value)
                : "";
        buffer_printf(out, "    %-26s%s\n", arena_printf("%s--%s%s", letter, spec->name, value),
                      spec->help);
    }
}
