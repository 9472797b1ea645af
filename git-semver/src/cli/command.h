/* Subcommands, and the arguments that they are given. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/report.h"

/* The options of all subcommands, in the order in which -h lists them. */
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
    OPTION_EDIT,
    OPTION_SIGNOFF,
    OPTION_NO_VERIFY,
    OPTION_STAGED,
    OPTION_EXEC,
    OPTION_NO_TAG,
    OPTION_FROM_FILES,
    OPTION_MAX_LEVEL,
    OPTION_UPDATE,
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

_Static_assert(OPTION_COUNT <= 64, "a set of options is a uint64_t");

/* The bit for an option in a set of options, as in TAKES(JSON). */
#define TAKES(name) (UINT64_C(1) << OPTION_##name)

/* The options that choose which tags count, and those that also choose the commit to look from. */
#define TAKES_SERIES (TAKES(PREFIX) | TAKES(PATH) | TAKES(COMPONENT))
#define TAKES_VIEW (TAKES_SERIES | TAKES(REV) | TAKES(ALL) | TAKES(STABLE))

/* A parsed command line. */
struct arguments {
    const struct command *command;
    struct strings operands;            /* without the command's name */
    size_t before_dashes;               /* how many operands precede any "--" */
    struct strings given[OPTION_COUNT]; /* each use since the last --no-<option>: its value or "" */
    bool is_negated[OPTION_COUNT]; /* the last use was --no-<option>, so it is off, not just absent
                                    */
};

/* A subcommand. Each file in commands/ defines one, and main.c lists them. */
struct command {
    const char *name;    /* "" for the overview */
    const char *summary; /* NULL if -h does not list it */
    const char *usage;
    uint64_t options; /* the TAKES() bits of the options that it accepts */
    size_t max_operands;

    /*
     * Returns the exit status. `out` is printed on return, so a command that dies prints nothing.
     */
    int (*run)(const struct arguments *arguments, struct buffer *out);
};

extern const struct command overview_command, current_command, next_command, list_command,
    diff_command, validate_command, describe_command, tag_command, release_command,
    changelog_command, audit_command, abi_command, hook_command, init_command, archived_command,
    listed_command, complete_command, check_subcommand;

/* Whether the option was given, and not undone by a later --no-<option>. */
static inline bool has_option(const struct arguments *arguments, enum option option)
{
    return arguments->given[option].count != 0;
}

/* Returns the option's last value, "" if it was given without one, or NULL if it was not given. */
static inline const char *option_value(const struct arguments *arguments, enum option option)
{
    const struct strings *given = &arguments->given[option];

    return given->count ? given->items[given->count - 1] : NULL;
}

/* Returns the operand at `index`, or NULL past the last. */
static inline const char *operand(const struct arguments *arguments, size_t index)
{
    return index < arguments->operands.count ? arguments->operands.items[index] : NULL;
}

/*
 * Returns a command line, ending in NULL, that hands an action such as `abi dump` over to
 * `program`: the options in their long form, and the operands after the action's name.
 */
const char *const *arguments_to_argv(const struct arguments *arguments, const char *program);

/*
 * Returns those of `options` that were given, each after a space and quoted, for a command in a
 * hint.
 */
const char *options_format_for_hint(const struct arguments *arguments, uint64_t options);

/* Exits with EXIT_USAGE if both options were given. */
void options_forbid_together(const struct arguments *arguments, enum option a, enum option b);

#endif
