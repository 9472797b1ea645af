/*
 * npm's command has a grammar of its own, so util/parse_options.h cannot parse it: any word is
 * split at '=', an unknown option is a version, "--" ends nothing, "-rv" is one option and not two,
 * and -i takes the next word only if that is a level. Only the table of -l, -p and --dialect is
 * shared.
 */
#include "filter_options.h"

#include <stdlib.h>
#include <string.h>

struct arguments {
    char **rest;
    const char *attached; /* what followed the '=' of the word before */
};

static const char *peek(const struct arguments *arguments)
{
    return arguments->attached ? arguments->attached : *arguments->rest;
}

static const char *take(struct arguments *arguments)
{
    const char *word = peek(arguments);

    if (arguments->attached)
        arguments->attached = NULL;
    else if (word)
        arguments->rest++;
    return word;
}

/* Takes an option's value, or exits with `status` if there is none. */
static semver_text take_value(struct arguments *arguments, semver_text option, int status)
{
    const char *value = take(arguments);

    if (!value) {
        say("error", "option '%.*s' needs a value", TEXT_ARGS(option));
        exit(status);
    }
    return text_of(value);
}

/* Whether `word` is one of the names, which are separated by spaces. */
static bool is_any(semver_text word, const char *names)
{
    for (semver_text rest = text_of(names), name; text_take_until(&name, &rest, ' ');)
        if (text_equal(name, word))
            return true;
    return false;
}

/* The level is optional, so a word that is none is left to be read as a version. */
static semver_level take_level(struct arguments *arguments)
{
    const char *word = peek(arguments);
    semver_level level = SEMVER_LEVEL_NONE;

    if (!word || semver_level_parse(&level, NULL, word, strlen(word)) ||
        level == SEMVER_LEVEL_NONE) {
        if (word && *word != '-' && !strpbrk(word, "0123456789"))
            say("warning", "unknown level '%s'; using 'patch'", word);
        return SEMVER_LEVEL_PATCH;
    }
    take(arguments);
    return level;
}

/* As in npm, any number but zero means one. */
static semver_base base_of(semver_text value)
{
    char *end = NULL;

    if (text_is(value, "false"))
        return SEMVER_BASE_NONE;
    return strtod(value.data, &end) != 0 && !*end ? SEMVER_BASE_ONE : SEMVER_BASE_ZERO;
}

static void parse_word(struct filter_options *out, struct arguments *arguments, semver_text word)
{
    size_t option = option_find(option_specs, SYNTAX_OPTION_COUNT, word);

    if (option == OPTION_DIALECT)
        syntax_set_option(&out->syntax, option, take_value(arguments, word, EXIT_ERROR).data);
    else if (option < SYNTAX_OPTION_COUNT)
        syntax_set_option(&out->syntax, option, "");
    else if (is_any(word, "-r --range"))
        ARENA_PUSH(&out->ranges, take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-v --version"))
        ARENA_PUSH(&out->versions, take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-i --inc --increment"))
        out->level = take_level(arguments);
    else if (is_any(word, "--preid"))
        out->step.identifier = take_value(arguments, word, EXIT_NO);
    else if (is_any(word, "--build"))
        out->step.build = take_value(arguments, word, EXIT_NO);
    else if (is_any(word, "-n"))
        out->step.base = base_of(take_value(arguments, word, EXIT_NO));
    else if (is_any(word, "-c --coerce"))
        out->coerce = true;
    else if (is_any(word, "--rtl --ltr"))
        out->right_to_left = text_is(word, "--rtl");
    else if (is_any(word, "--reverse --rev -rev -rv"))
        out->reverse = true;
    else if (is_any(word, "-h --help -?"))
        out->help = true;
    else if (is_any(word, "-"))
        out->from_stdin = true;
    else if (word.length && !is_any(word, "--"))
        ARENA_PUSH(&out->versions, word);
}

void filter_options_parse(struct filter_options *out, char **argv)
{
    struct arguments arguments = {argv, NULL};

    *out = (struct filter_options){0};
    for (const char *word; (word = take(&arguments));) {
        /* npm splits every word at '=', which is also how it comes to accept "=1.2.3". */
        size_t length = strcspn(word, "=");

        if (word[length])
            arguments.attached = word + length + 1;
        parse_word(out, &arguments, (semver_text){word, length});
    }
}
