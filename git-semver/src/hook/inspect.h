/* What is at the place of a hook, and who else has a say in that. */
#ifndef HOOK_INSPECT_H
#define HOOK_INSPECT_H

#include "hook/shim.h"
#include "repo/repo.h"

struct hook {
    const char *name;
    const char *directory;
    const char *path;      /* where our shim is, or belongs */
    const char *kept_path; /* where the hook that it displaces goes */
    const char *contents;  /* of `path`; NULL if nothing is there */
    enum shim_kind kind;
    bool executable;
    bool excludes_pushers; /* the repository is shared, and not all who share it may run this */
    bool keeps_another;
    bool kept_executable;
    bool interrupted;    /* an install set a hook aside, and did not get to replace it */
    const char *manager; /* "husky", "lefthook" or "pre-commit" if one owns the hook, else NULL */
    const struct config_entry *shared_by; /* a core.hooksPath that serves other repositories too */
    bool is_private;                      /* the directory is inside the repository's own */
    unsigned shared_mode;                 /* what core.sharedRepository gives a program */
};

struct hook hook_inspect(const struct repo *repo, const char *name);

static inline bool hook_is_ours(const struct hook *hook)
{
    return hook->kind != SHIM_FOREIGN;
}

/* The new shim waits there while a hook is set aside for it. */
const char *hook_staging_path(const struct hook *hook);

/* NULL data if there is no file. A link that leads nowhere is empty. */
semver_text hook_read_file(const char *path);

#endif
