/* Putting a shim from hooks/ among a repository's hooks, beside whatever is there. */
#ifndef HOOK_INSTALL_H
#define HOOK_INSTALL_H

#include "repo/repo.h"

enum hook_state {
    HOOK_ABSENT,
    HOOK_FOREIGN, /* someone else's */
    HOOK_OURS,
    HOOK_EDITED, /* ours, with someone's changes */
};

struct hook {
    const char *name;
    const char *directory;
    const char *path;      /* where our shim is, or belongs */
    const char *kept_path; /* where the hook that it displaces goes */
    enum hook_state state; /* of `path` */
    bool executable;
    bool keeps_another;
    const char *manager; /* "husky", "lefthook" or "pre-commit" if one owns the hook, else NULL */
    const struct config_entry *shared_by; /* a core.hooksPath that serves other repositories too */
    bool is_private;                      /* the directory is inside the repository's own */
};

struct hook hook_inspect(const struct repo *repo, const char *name);

/* Each leaves a working hook at every step. Installing returns whether anything changed. */
bool hook_install(const struct hook *hook);
void hook_uninstall(const struct hook *hook);

/* Generated from hooks/. */
extern const char shim_pre_push[];
extern const char shim_pre_receive[];

#endif
