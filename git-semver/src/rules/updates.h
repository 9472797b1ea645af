/* The changes to refs that a push or a command makes. */
#ifndef RULES_UPDATES_H
#define RULES_UPDATES_H

#include "repo/repo.h"

/* A ref that is created, moved or deleted. An object name of zeros stands for no ref. */
struct update {
    const char *name; /* without refs/tags/ or refs/heads/ */
    struct oid before;
    struct oid after;
    bool is_symbolic;    /* the ref only names another, which is what changes */
    bool may_be_refused; /* by git, which would still take the tags. Only for a branch */
};

struct updates {
    struct update *items;
    size_t count;
    size_t capacity;
};

/* The refs as they will be, in no order. */
const struct refs *refs_after(const struct refs *before, const struct updates *updates);

#endif
