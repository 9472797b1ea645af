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

/* report.c */

/* Prints "<label>: <message>" on standard error. Control bytes are escaped. */
void say(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints why `text` is not a valid `noun`, such as "range", with a caret under the bad byte. */
void report_parse_error(const char *label, const char *noun, semver_text text,
                        const semver_error *error);

/* Prints the error and exits with EXIT_ERROR, unless `status` is SEMVER_OK. */
void exit_on_error(semver_status status, const semver_error *error);

/* operands.c */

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

/* Parses the operand at that index as a version, or exits with EXIT_ERROR. */
semver_version parse_version_operand(const struct call *call, int operand);

/* Like parse_version_operand(), for a range, which the caller frees with semver_range_free(). */
semver_range *parse_range_operand(const struct call *call, int operand);

/* Prints one part of a version as a line on standard output. */
void print_version(const semver_version *version, semver_part part);

/* filter.c */

/* Runs the npm-style command on all arguments, which end in NULL. Returns the exit status. */
int run_filter(char **argv);

/* version_commands.c: each runs the subcommand of its name, and returns the exit status */
int run_valid(const struct call *call);
int run_normalize(const struct call *call);
int run_compare(const struct call *call);
int run_diff(const struct call *call);
int run_get(const struct call *call);
int run_set(const struct call *call);
int run_bump(const struct call *call);
int run_convert(const struct call *call);

/* range_commands.c: each runs the subcommand of its name, and returns the exit status */
int run_satisfies(const struct call *call);
int run_render(const struct call *call);
int run_simplify(const struct call *call);
int run_and(const struct call *call);
int run_or(const struct call *call);
int run_min(const struct call *call);
int run_max(const struct call *call);
int run_intersects(const struct call *call);
int run_subset(const struct call *call);
int run_equal(const struct call *call);
int run_above(const struct call *call);
int run_below(const struct call *call);

/* subcommands.c */

/* Runs the subcommand in `argv`, and sets `*status`. Returns false if `argv` names none. */
bool run_subcommand(int *status, char **argv);

/* Prints the usage of the whole program on standard output. */
void print_usage(void);

/* Exits with EXIT_ERROR if the word names a subcommand, which the filter would silently skip. */
void reject_subcommand(semver_text word);

#endif
