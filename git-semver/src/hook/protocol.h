/* Parsing what git gives a pre-push or pre-receive hook on standard input. */
#ifndef HOOK_PROTOCOL_H
#define HOOK_PROTOCOL_H

#include "rules/engine.h"

/* The ref updates of one push. */
struct push {
    struct updates all; /* with full ref names */
    struct updates tags;
    struct updates branches;
    semver_text bad_line; /* the first malformed line, if any */
    bool may_have_tags;   /* there are tags, or a malformed line mentions refs/tags/ */
};

/* Parses the input of CALLER_PRE_PUSH or CALLER_PRE_RECEIVE. Malformed lines are skipped. */
struct push *push_parse(semver_text input, enum caller caller);

/* Adds an update of the ref with the full name `ref`. */
void push_add(struct push *push, semver_text ref, struct update update);

#endif
