/* Reading a command's options, and listing them for -h. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/command.h"

/* The index of the first word that is no option or option's value; the NULL's if there is none. */
size_t options_skip(char **words);

/* Sorts the words into `out`, whose command is set. False if they ask for help. */
bool options_parse(struct arguments *out, char **words);

/* The command's usage text with its options. */
void options_write_help(struct buffer *out, const struct command *command);

#endif
