/* Git's configuration, as `git config --list` reports it. */
#ifndef REPO_CONFIG_H
#define REPO_CONFIG_H

#include "repo/process.h"

struct config_entry {
    const char *key;    /* in lower case, but for a subsection */
    const char *value;  /* NULL for a key without '=' */
    const char *scope;  /* "system", "global", "local", "worktree", "command" or "file" */
    const char *origin; /* for messages: "in '.git/config'" */
};

/* Configuration entries in the order in which git reads them: a later one overrides. */
struct config {
    struct config_entry *items;
    size_t count;
    size_t capacity;
};

/* Starts `git config --list`, so that it can run beside other work. */
struct process *config_start(void);

/* Waits for the process from config_start(), and appends its entries. Dies if git fails. */
void config_finish(struct config *out, struct process *process);

/* Returns the last entry for a key in lower case, or NULL. */
const struct config_entry *config_find(const struct config *config, const char *key);

/* Parses an entry as git parses a boolean. Returns false if it is not one. */
bool config_parse_bool(bool *out, const struct config_entry *entry);

/* Whether the key is set to a true boolean. */
bool config_is_true(const struct config *config, const char *key);

#endif
