#include "cli/options.h"

#include <string.h>

#include "repo/remote.h"
#include "util/suggest.h"

static const struct definition {
    char letter;
    const char *name;
    const char *value; /* NULL for a flag */
    const char *help;
} definitions[OPTION_COUNT] = {
    [OPTION_PREID] = {0, "preid", "id", "make a pre-release with this identifier, as in rc"},
    [OPTION_BUILD] = {0, "build", "meta", "append build metadata"},
    [OPTION_EXPLAIN] = {0, "explain", NULL, "say which commits decide the level"},
    [OPTION_EXIT_CODE] = {0, "exit-code", NULL, "exit 1 if there is nothing to release"},
    [OPTION_MESSAGE] = {'m', "message", "text", "a paragraph of the tag's message"},
    [OPTION_FILE] = {'F', "file", "file", "take the tag's message from a file, or from '-'"},
    [OPTION_SIGN] = {'s', "sign", NULL, "sign the tag"},
    [OPTION_DRY_RUN] = {'n', "dry-run", NULL, "print the result, but create nothing"},
    [OPTION_PUSH] = {0, "push", "remote", "push the branch and the tag, atomically"},
    [OPTION_BRANCH] = {0, "branch", "name", "the branch to push to, as for a detached HEAD"},
    [OPTION_COMPONENTS] = {0, "components", NULL, "release every component that has changed"},
    [OPTION_ABORT] = {0, "abort", NULL, "take back a release that was cut short"},
    [OPTION_MERGED] = {0, "merged", NULL, "only the tags that are reachable"},
    [OPTION_REVERSE] = {0, "reverse", NULL, "highest first"},
    [OPTION_INCLUDE_PRERELEASE] = {'p', "include-prerelease", NULL,
                                   "let the range match any pre-release"},
    [OPTION_MAX] = {0, "max", NULL, "only the highest"},
    [OPTION_MIN] = {0, "min", NULL, "only the lowest"},
    [OPTION_LOG] = {0, "log", NULL, "add the commits between, and their level"},
    [OPTION_RELEASE] = {0, "release", "version", "the notes of one release"},
    [OPTION_FULL] = {0, "full", NULL, "the notes of every release"},
    [OPTION_STDIN] = {0, "stdin", NULL, "read names from standard input, one a line"},
    [OPTION_DIRTY] = {0, "dirty", NULL, "mark the version if tracked files have changed"},
    [OPTION_NEXT] = {0, "next", NULL, "build on the version that 'next' would give"},
    [OPTION_LABEL] = {0, "label", "text", "add this text, made safe, to the metadata"},
    [OPTION_FORCE] = {'f', "force", NULL, "change a hook that is shared, managed or edited"},
    [OPTION_HEADER] = {0, "header", "file", "a public header"},
    [OPTION_HEADER_DIR] = {0, "header-dir", "dir", "where public headers are, if not beside those"},
    [OPTION_LANGUAGE] = {0, "language", "name", "c (the default) or c++"},
    [OPTION_OUTPUT] = {'o', "output", "file", "write the dump to this file"},
    [OPTION_CHECK] = {0, "check", "file", "exit 1 if the dump in this file is stale"},
    [OPTION_REV] = {0, "rev", "rev", "start from this commit instead of HEAD"},
    [OPTION_ALL] = {0, "all", NULL, "count every version tag, reachable or not"},
    [OPTION_STABLE] = {0, "stable", NULL, "skip pre-releases"},
    [OPTION_PREFIX] = {0, "prefix", "prefix", "count only the tags with exactly this prefix"},
    [OPTION_PATH] = {0, "path", "path", "count only the commits that change this path"},
    [OPTION_COMPONENT] = {0, "component", "name", "use the settings of [semver \"<name>\"]"},
    [OPTION_FORMAT] = {0, "format", "format", "print this, with placeholders such as %(version)"},
    [OPTION_JSON] = {0, "json", NULL, "print JSON"},
};

/* As in git, a value that may be left out needs an '='. */
static bool is_optional(size_t option)
{
    return (TAKES(RELEASE) | TAKES(PUSH)) >> option & 1;
}

static bool takes(const struct command *command, size_t option)
{
    return command->options >> option & 1;
}

static const char *help_hint(const struct command *command)
{
    return arena_printf("for the usage: git semver %s%s-h", command->name,
                        *command->name ? " " : "");
}

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1];
}

/* OPTION_COUNT if there is none. `*attached` is the value in the same word, or NULL. */
static size_t find_option(const char *word, const char **attached)
{
    size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    size_t option = 0;

    *attached = word[length] ? word + length + (word[1] == '-') : NULL;
    while (option < OPTION_COUNT &&
           !(word[1] == '-' ? text_is((semver_text){word + 2, length - 2}, definitions[option].name)
                            : word[1] == definitions[option].letter))
        option++;
    return option;
}

size_t options_skip(char **words)
{
    size_t at = 0;

    for (; words[at] && is_option(words[at]); at++) {
        const char *attached = NULL;
        size_t option = find_option(words[at], &attached);

        at += option < OPTION_COUNT && definitions[option].value && !is_optional(option) &&
              !attached && words[at + 1];
    }
    return at;
}

static _Noreturn void reject(const struct command *command, const char *word, bool exists)
{
    struct suggestion suggestion = {.typed = arena_copy((semver_text){word, strcspn(word, "=")})};

    if (exists)
        exit_with_error(EXIT_USAGE,
                        arena_printf("'git semver%s%s' does not take '%s'",
                                     *command->name ? " " : "", command->name, suggestion.typed),
                        help_hint(command));
    for (size_t i = 0; i < OPTION_COUNT; i++)
        if (takes(command, i))
            suggestion_offer(&suggestion, arena_printf("--%s", definitions[i].name));
    exit_with_error(EXIT_USAGE, arena_printf("unknown option '%s'", suggestion.typed),
                    suggestion.nearest ? arena_printf("did you mean '%s'?", suggestion.nearest)
                                       : help_hint(command));
}

/* Returns how many further words it took. Letters may share a word, as in "-sm text". */
static size_t read_option(struct arguments *out, const char *word, const char *following)
{
    for (;;) {
        const char *attached = NULL;
        size_t option = find_option(word, &attached);

        if (option == OPTION_COUNT || !takes(out->command, option))
            reject(out->command, word[1] == '-' ? word : arena_printf("%.2s", word),
                   option < OPTION_COUNT);

        const struct definition *definition = &definitions[option];
        if (is_optional(option) && attached && !*attached)
            exit_with_error(EXIT_USAGE, arena_printf("option '%s' needs a value", word),
                            help_hint(out->command));
        if (definition->value && (attached || !is_optional(option))) {
            if (!attached && !following)
                exit_with_error(EXIT_USAGE, arena_printf("option '%s' needs a value", word),
                                help_hint(out->command));
            PUSH(&out->given[option], attached ? attached : following);
            return !attached;
        }
        if (attached && word[1] == '-')
            exit_with_error(EXIT_USAGE,
                            arena_printf("option '--%s' takes no value", definition->name),
                            help_hint(out->command));
        PUSH(&out->given[option], "");
        if (!attached)
            return 0;
        word = arena_printf("-%s", attached);
    }
}

bool options_parse(struct arguments *out, char **words)
{
    bool options_ended = false;

    for (; *words; words++) {
        if (options_ended || !is_option(*words))
            PUSH(&out->operands, *words);
        else if (!strcmp(*words, "--"))
            options_ended = true;
        else if (!strcmp(*words, "-h") || !strcmp(*words, "--help"))
            return false;
        else
            words += read_option(out, words[0], words[1]);
        if (!options_ended)
            out->before_dashes = out->operands.count;
    }
    if (out->operands.count > out->command->max_operands)
        exit_with_error(EXIT_USAGE,
                        arena_printf("unexpected argument '%s'",
                                     out->operands.items[out->command->max_operands]),
                        help_hint(out->command));
    forbid_together(out, OPTION_FORMAT, OPTION_JSON);
    return true;
}

void forbid_together(const struct arguments *arguments, enum option a, enum option b)
{
    if (has_option(arguments, a) && has_option(arguments, b))
        exit_with_error(EXIT_USAGE,
                        arena_printf("options '--%s' and '--%s' cannot be used together",
                                     definitions[a].name, definitions[b].name),
                        help_hint(arguments->command));
}

const char *options_repeated(const struct arguments *arguments, uint64_t options)
{
    struct buffer words = {0};

    for (size_t i = 0; i < OPTION_COUNT; i++) {
        const struct strings *given = &arguments->given[i];

        for (size_t j = 0; options >> i & 1 && j < given->count; j++) {
            buffer_printf(&words, " --%s", definitions[i].name);
            if (definitions[i].value && (*given->items[j] || !is_optional(i)))
                buffer_printf(&words, "=%s",
                              arena_shell_quote(i == OPTION_PUSH ? remote_shown(given->items[j])
                                                                 : given->items[j]));
        }
    }
    return arena_take_buffer(&words);
}

void options_write_help(struct buffer *out, const struct command *command)
{
    buffer_printf(out, "%s\n", command->usage);
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        const struct definition *definition = &definitions[i];

        if (takes(command, i))
            buffer_printf(
                out, "    %-26s%s\n",
                arena_printf("%s--%s%s",
                             definition->letter ? arena_printf("-%c, ", definition->letter) : "",
                             definition->name,
                             definition->value ? arena_printf(is_optional(i) ? "[=<%s>]" : " <%s>",
                                                              definition->value)
                                               : ""),
                definition->help);
    }
}
