/* What git tells a pre-push or pre-receive hook on standard input. */
#ifndef HOOK_PROTOCOL_H
#define HOOK_PROTOCOL_H

#include "rules/engine.h"

struct push {
    struct updates all; /* by their full names */
    struct updates tags;
    struct updates branches;
    semver_text bad_line; /* the first that could not be read, if any */
    bool may_have_tags;   /* also if only a bad line speaks of one */
};

/* Reads the input for CALLER_PRE_PUSH or CALLER_PRE_RECEIVE. */
struct push *push_parse(semver_text input, enum caller caller);

/* Adds an update of the ref with that full name. */
void push_add(struct push *push, semver_text ref, struct update update);

#endif
