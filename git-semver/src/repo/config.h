/* Settings, as git itself reads them. */
#ifndef REPO_CONFIG_H
#define REPO_CONFIG_H

#include "repo/process.h"

struct config_entry {
    const char *key;    /* in lower case, but for a subsection */
    const char *value;  /* NULL for a key without '=' */
    const char *scope;  /* "system", "global", "local", "worktree", "command" or "file" */
    const char *origin; /* for messages: "in '.git/config'" */
};

/* In rising order of precedence. */
struct config {
    struct config_entry *items;
    size_t count;
    size_t capacity;
};

/* Asks git for all of them. */
struct process *config_start(void);
void config_finish(struct config *out, struct process *process);

/* The entry that wins, or NULL. */
const struct config_entry *config_find(const struct config *config, const char *key);

/* False if the value is not one of git's booleans. */
bool config_parse_bool(bool *out, const struct config_entry *entry);

bool config_is_true(const struct config *config, const char *key);

#endif
