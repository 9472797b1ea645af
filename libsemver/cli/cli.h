/* What the files of the `semver` command share. */
#ifndef SEMVER_CLI_H
#define SEMVER_CLI_H

#include "util/parse_options.h"

enum {
    EXIT_YES = 0,
    EXIT_NO = 1,
    EXIT_ERROR = 2, /* wrong usage, or input that cannot be parsed */
};

/* How versions and ranges are parsed, as -l, -p and --dialect chose. */
struct syntax {
    semver_dialect dialect;
    unsigned flags;   /* SEMVER_LOOSE and SEMVER_INCLUDE_PRERELEASE */
    bool has_dialect; /* --dialect was given */
};

/* The parsed arguments of a subcommand. */
struct call {
    struct syntax syntax;
    bool explain;
    const char *operands[3];
};

/* commands.c */

struct subcommand {
    const char *name;
    bool is_range_operation; /* follows the word "range" */
    int operand_count;
    const char *operands;
    const char *summary;
    int (*run)(const struct call *call); /* returns the exit status */
};

/* Every subcommand, and then one without a name. */
extern const struct subcommand subcommands[];

/* filter.c */

/* Runs the npm-style command on all arguments, which end in NULL. Returns the exit status. */
int run_filter(char **argv);

/* main.c */

/* Prints "<label>: <message>" on standard error. Control bytes are escaped. */
void say(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints why `text` is not a valid `noun`, such as "range", with a caret under the bad byte. */
void report_parse_error(const char *label, const char *noun, semver_text text,
                        const semver_error *error);

/* Prints the error and exits with EXIT_ERROR, unless `status` is SEMVER_OK. */
void exit_on_error(semver_status status, const semver_error *error);

/* subcommands.c */

/* The indexes into option_specs. Every command takes the first SYNTAX_OPTION_COUNT. */
enum {
    OPTION_LOOSE,
    OPTION_INCLUDE_PRERELEASE,
    OPTION_DIALECT,
    SYNTAX_OPTION_COUNT,
    OPTION_EXPLAIN = SYNTAX_OPTION_COUNT,
    OPTION_COUNT,
};

extern const struct option_spec option_specs[OPTION_COUNT];

/* Applies -l, -p or --dialect, or undoes it if `value` is NULL. Exits on an unknown dialect. */
void syntax_set_option(struct syntax *syntax, size_t option, const char *value);

/* Runs the subcommand in `argv`, and sets `*status`. Returns false if `argv` names none. */
bool run_subcommand(int *status, char **argv);

/* Prints the usage of the whole program on standard output. */
void print_usage(void);

/* Exits with EXIT_ERROR if the word names a subcommand, which the filter would silently skip. */
void reject_subcommand(semver_text word);

#endif
