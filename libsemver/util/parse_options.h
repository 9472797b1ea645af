/*
 * A command-line parser that behaves like git's parse-options:
 *
 *   - options and operands come in any order, and every word after "--" is an operand;
 *   - a value is given as "--name=value", "--name value", "-nvalue" or "-n value";
 *   - letters can be bundled, as in "-sm text";
 *   - "--no-<name>" negates any option.
 *
 * Unlike git, it takes no abbreviated names, which a later option could make ambiguous.
 */
#ifndef UTIL_PARSE_OPTIONS_H
#define UTIL_PARSE_OPTIONS_H

#include "util/arena.h"

/* One row of a program's table of options. */
struct option_spec {
    char letter;       /* 0 if it has no short form */
    const char *name;  /* without the leading "--" */
    const char *value; /* as in the usage: "<file>", "[=<file>]" if optional, or NULL for none */
    const char *help;  /* for the usage; the parser does not read it */
};

/* Whether an option's value may be left out. As in git, such a value must be in the same word. */
static inline bool option_value_is_optional(const struct option_spec *spec)
{
    return spec->value && *spec->value == '[';
}

/* The caller sets the first three members, and leaves the others zero. */
struct option_parser {
    const struct option_spec *specs;
    size_t spec_count;
    char **words;        /* those not yet parsed, ending in NULL */
    const char *bundle;  /* the letters of the current word that are not yet parsed */
    bool is_past_dashes; /* "--" was seen */
};

enum argument_kind {
    ARGUMENT_OPERAND,
    ARGUMENT_OPTION,
    ARGUMENT_HELP,    /* "-h" or "--help" */
    ARGUMENT_UNKNOWN, /* an option that is not in the table */
    ARGUMENT_INVALID, /* an option whose value is missing, or that takes none and has one */
};

/* One option or operand, as option_parser_next() found it. */
struct argument {
    enum argument_kind kind;
    const char *text;  /* an operand, or an option as it was typed but without its value */
    size_t option;     /* for OPTION and INVALID: the index in the table */
    const char *value; /* for OPTION: its value, "" if it has none, or NULL for "--no-<name>" */
    const char *error; /* for UNKNOWN and INVALID: the message; otherwise NULL */
};

/* Parses the next option or operand. Returns false at the end. It can go on after an error. */
bool option_parser_next(struct argument *out, struct option_parser *parser);

/* Returns the index of the option that is spelled exactly "-x" or "--name", or else `count`. */
size_t option_find(const struct option_spec *specs, size_t count, semver_text word);

#endif
