/* What the parts of the `semver` command share. */
#ifndef SEMVER_CLI_H
#define SEMVER_CLI_H

#include "util/text.h"

enum {
    EXIT_YES = 0,
    EXIT_NO = 1,
    EXIT_TROUBLE = 2,
};

/* How versions and ranges are to be read. */
struct reading {
    semver_dialect dialect;
    unsigned flags;
};

/* One run of a subcommand. */
struct call {
    struct reading reading;
    bool reading_was_chosen;
    bool explain;
    const char *operands[3];
};

/* report.c */

/* Prints "<label>: <message>" on standard error, whatever bytes the message holds. */
void say(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);

/* Says why `text` is no valid `noun`, and points at the byte. */
void report_fault(const char *label, const char *noun, semver_text text, const semver_error *error);

/* Ends the program with EXIT_TROUBLE if `status` is a failure. */
void require(semver_status status, const semver_error *error);

/* operands.c: each ends the program with EXIT_TROUBLE if it cannot read its text */

semver_version read_version(const struct call *call, int operand);
semver_range *read_range(const struct call *call, int operand);
semver_dialect read_dialect(const char *name);

/* Takes -l, -p or --dialect, moving `*index` to the option's last word. False for any other. */
bool take_reading_option(struct reading *reading, char **argv, int *index);

void print_version(const semver_version *version, semver_part part);

/* filter.c: npm's command. It takes all the arguments, ending in NULL. */
int run_filter(char **argv);

/* version_commands.c */
int run_valid(const struct call *call);
int run_normalize(const struct call *call);
int run_compare(const struct call *call);
int run_diff(const struct call *call);
int run_get(const struct call *call);
int run_set(const struct call *call);
int run_bump(const struct call *call);
int run_convert(const struct call *call);

/* range_commands.c */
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

/* Takes all the arguments. False, having done nothing, if they are for npm's command. */
bool run_subcommand(int *status, char **argv);

void print_usage(void);

/* Ends the program if the word names a subcommand, which npm's command would skip and succeed. */
void reject_subcommand(semver_text word);

#endif
