/* Subcommands, and the arguments that they are given. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/report.h"

/* In the order in which -h lists them. */
enum option {
    OPTION_PREID,
    OPTION_BUILD,
    OPTION_EXPLAIN,
    OPTION_EXIT_CODE,
    OPTION_MESSAGE,
    OPTION_FILE,
    OPTION_SIGN,
    OPTION_DRY_RUN,
    OPTION_PUSH,
    OPTION_BRANCH,
    OPTION_COMPONENTS,
    OPTION_ABORT,
    OPTION_MERGED,
    OPTION_REVERSE,
    OPTION_INCLUDE_PRERELEASE,
    OPTION_MAX,
    OPTION_MIN,
    OPTION_LOG,
    OPTION_RELEASE,
    OPTION_FULL,
    OPTION_STDIN,
    OPTION_DIRTY,
    OPTION_NEXT,
    OPTION_LABEL,
    OPTION_FORCE,
    OPTION_HEADER,
    OPTION_HEADER_DIR,
    OPTION_LANGUAGE,
    OPTION_OUTPUT,
    OPTION_CHECK,
    OPTION_REV,
    OPTION_ALL,
    OPTION_STABLE,
    OPTION_PREFIX,
    OPTION_PATH,
    OPTION_COMPONENT,
    OPTION_FORMAT,
    OPTION_JSON,
    OPTION_COUNT,
};

#define TAKES(name) (UINT64_C(1) << OPTION_##name)
#define TAKES_SERIES (TAKES(PREFIX) | TAKES(PATH) | TAKES(COMPONENT))
#define TAKES_VIEW (TAKES_SERIES | TAKES(REV) | TAKES(ALL) | TAKES(STABLE))

struct arguments {
    const struct command *command;
    struct strings operands;
    size_t before_dashes;               /* how many of them stood before any "--" */
    struct strings given[OPTION_COUNT]; /* each time an option was given: its value, or "" */
};

struct command {
    const char *name;    /* "" for the overview */
    const char *summary; /* NULL if -h does not list it */
    const char *usage;
    uint64_t options;
    size_t max_operands;

    /* What goes into `out` is printed only if the command returns. */
    int (*run)(const struct arguments *arguments, struct buffer *out);
};

extern const struct command overview_command, current_command, next_command, list_command,
    diff_command, validate_command, describe_command, tag_command, release_command,
    changelog_command, audit_command, abi_command, hook_command, init_command, archived_command,
    listed_command, complete_command;

static inline bool has_option(const struct arguments *arguments, enum option option)
{
    return arguments->given[option].count != 0;
}

/* The last value given, or NULL. */
static inline const char *option_value(const struct arguments *arguments, enum option option)
{
    const struct strings *given = &arguments->given[option];

    return given->count ? given->items[given->count - 1] : NULL;
}

/* NULL past the last. */
static inline const char *operand(const struct arguments *arguments, size_t index)
{
    return index < arguments->operands.count ? arguments->operands.items[index] : NULL;
}

/* Those of `options` that were given, each after a space, for a command in a hint. */
const char *options_repeated(const struct arguments *arguments, uint64_t options);

/* A usage error if both were given. */
void forbid_together(const struct arguments *arguments, enum option a, enum option b);

#endif
