/* Versions and ranges that are named on the command line. */
#ifndef CLI_OPERANDS_H
#define CLI_OPERANDS_H

#include "cli/viewing.h"
#include "next/named.h"

/* The version tag of that name, or else of that version; NULL if there is none. */
struct tag *find_tag_operand(const struct view *view, const char *word);

/* A bad one is a usage error. The caller frees the result. */
semver_range *parse_range_operand(const char *word, bool include_prerelease);

#endif
