/* git semver validate: the name rule alone. */
#include "base/file.h"
#include "cli/context.h"
#include "output/findings.h"

static const char usage[] =
    "usage: git semver validate [<options>] [--] [<name>...]\n"
    "\n"
    "Checks tag names, or without any, those of all tags; exits 1 if one is wrong.\n";

static void add_from_stdin(struct updates *names)
{
    struct buffer input = {0};

    file_read_stdin(&input);
    text_decode(&input);
    for (semver_text rest = {input.data, input.length}, line; text_take_line(&line, &rest);) {
        char *name = arena_copy(line = text_trim(line));

        /* A NUL would end the name early, and leave the rest of it unchecked. */
        for (size_t i = 0; i < line.length; i++)
            if (!name[i])
                name[i] = '?';
        if (line.length)
            ARENA_PUSH(names, (struct update){.name = name});
    }
    buffer_free(&input);
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    bool from_stdin = has_option(arguments, OPTION_STDIN);
    bool has_names = from_stdin || arguments->operands.count;
    struct context context = context_open(arguments, has_names ? NEED_NOTHING : NEED_REPOSITORY);
    struct transaction *transaction = context_transaction(&context, CALLER_VALIDATE);

    /* Given a component, a version of anything else is a wrong name. */
    struct settings narrowed = *context.settings;
    if (context.series->name) {
        narrowed.main = *context.series;
        narrowed.components.count = 0;
        transaction->settings = &narrowed;
    }
    for (size_t i = 0; i < arguments->operands.count; i++)
        ARENA_PUSH(&transaction->tags, (struct update){.name = operand(arguments, i)});
    if (from_stdin)
        add_from_stdin(&transaction->tags);
    if (!has_names)
        transaction_add_existing(transaction, &context);
    return findings_report(rules_check(transaction),
                           has_option(arguments, OPTION_JSON) ? out : NULL);
}

const struct command validate_command = {
    "validate", "check the names of tags",
    usage,      TAKES_SERIES | TAKES(STDIN) | TAKES(JSON),
    SIZE_MAX,   run,
};
