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

static semver_text take_value(struct arguments *arguments, semver_text option)
{
    const char *value = take(arguments);

    if (!value) {
        say("error", "option '%.*s' needs a value", TEXT_ARGS(option));
        exit(EXIT_NO);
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

static void read_word(struct filter_options *out, struct arguments *arguments, semver_text word)
{
    if (is_any(word, "-r --range"))
        PUSH(&out->ranges, take_value(arguments, word));
    else if (is_any(word, "-v --version"))
        PUSH(&out->versions, take_value(arguments, word));
    else if (is_any(word, "-i --inc --increment"))
        out->level = take_level(arguments);
    else if (is_any(word, "--preid"))
        out->step.identifier = take_value(arguments, word);
    else if (is_any(word, "--build"))
        out->step.build = take_value(arguments, word);
    else if (is_any(word, "-n"))
        out->step.base = base_of(take_value(arguments, word));
    else if (is_any(word, "--dialect"))
        out->reading.dialect = read_dialect(take(arguments));
    else if (is_any(word, "-l --loose"))
        out->reading.flags |= SEMVER_LOOSE;
    else if (is_any(word, "-p --include-prerelease"))
        out->reading.flags |= SEMVER_INCLUDE_PRERELEASE;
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
        PUSH(&out->versions, word);
}

void filter_options_read(struct filter_options *out, char **argv)
{
    struct arguments arguments = {argv, NULL};

    *out = (struct filter_options){0};
    for (const char *word; (word = take(&arguments));) {
        /* npm splits every word at '=', which is also how it comes to accept "=1.2.3". */
        size_t length = strcspn(word, "=");

        if (word[length])
            arguments.attached = word + length + 1;
        read_word(out, &arguments, (semver_text){word, length});
    }
}

void filter_options_free(struct filter_options *options)
{
    free(options->versions.items);
    free(options->ranges.items);
}
