/* Inspecting an installed hook, and the hook managers and settings that affect it. */
#ifndef HOOK_INSPECT_H
#define HOOK_INSPECT_H

#include "hook/shim.h"
#include "repo/repo.h"

/* The state of one git hook. Our own hook script is called the shim. */
struct hook {
    const char *name; /* "pre-push", "pre-receive" or "commit-msg" */
    const char *directory;
    const char *path;      /* where the shim is, or would be installed */
    const char *kept_path; /* where a hook that the shim displaces is kept */
    const char *contents;  /* of `path`; NULL if nothing is there */
    enum shim_kind kind;
    bool executable;
    /* The repository is shared, and some of its users may not execute this. */
    bool excludes_pushers;
    bool keeps_another; /* there is a displaced hook at `kept_path` */
    bool kept_executable;
    /* An install copied a hook to `kept_path`, and was killed before replacing it. */
    bool interrupted;
    const char *manager; /* "husky", "lefthook" or "pre-commit" if one owns the hook, else NULL */
    const struct config_entry *shared_by; /* a core.hooksPath that serves other repositories too */
    bool is_private;      /* the directory is inside the git directory, so it is never committed */
    unsigned shared_mode; /* the permissions that core.sharedRepository gives an executable */
};

/* Reads the state of the hook of that name, and changes nothing. */
struct hook hook_inspect(const struct repo *repo, const char *name);

/* Whether the installed hook is the shim, edited or not. */
static inline bool hook_is_ours(const struct hook *hook)
{
    return hook->kind != SHIM_FOREIGN;
}

/* Returns the temporary path of a new shim while an existing hook is being moved aside. */
const char *hook_staging_path(const struct hook *hook);

/* Returns a file's contents: with NULL data if it is absent, and empty for a dangling link. */
semver_text hook_read_file(const char *path);

#endif
