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
    struct reading reading;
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

void filter_options_read(struct filter_options *out, char **argv);
void filter_options_free(struct filter_options *options);

#endif
