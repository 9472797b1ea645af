/* The text of an installed hook. */
#ifndef HOOK_SHIM_H
#define HOOK_SHIM_H

#include "util/arena.h"

enum shim_kind {
    SHIM_FOREIGN, /* someone else's hook */
    SHIM_AS_INSTALLED,
    SHIM_EDITED,
};

enum shim_kind shim_classify(const char *contents, const char *hook);

/* Whether one of ours, edited or not, is of an earlier format. */
bool shim_is_outdated(const char *contents);

/* `fallback` is the program to run where PATH has none, as a word of the shell. It may be empty. */
const char *shim_text(const char *hook, const char *fallback);

/* Generated from hooks/shim.in. */
extern const char shim_template[];

#endif
