/* The arguments of npm's command. */
#ifndef SEMVER_FILTER_OPTIONS_H
#define SEMVER_FILTER_OPTIONS_H

#include "cli.h"

struct words {
    semver_text *items;
    size_t count;
    size_t capacity;
};

struct filter_options {
    struct syntax syntax;
    struct words versions;
    struct words ranges;
    semver_level level; /* NONE without -i */
    semver_inc_options step;
    bool from_stdin;
    bool coerce;
    bool right_to_left;
    bool reverse;
    bool help;
};

/* Parses all arguments as npm does. Exits if an option's value is missing. */
void filter_options_parse(struct filter_options *out, char **argv);

#endif
