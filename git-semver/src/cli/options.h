/* git-semver's table of options: parsing a command line with it, and listing it for -h. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/command.h"

/*
 * Returns the subcommand's name, which is the first operand in `words`, or NULL if there is none.
 */
const char *options_find_command(char **words);

/*
 * Parses the whole command line into `out`, whose `command` is set, or exits with EXIT_USAGE.
 * Returns false if the user asked for help instead.
 */
bool options_parse(struct arguments *out, char **words);

/* Appends the command's usage text and a line for each of its options. */
void options_write_help(struct buffer *out, const struct command *command);

#endif
