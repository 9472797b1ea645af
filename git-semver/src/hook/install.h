/*
 * Installing and uninstalling the shim beside any existing hook. Both leave a working hook at every
 * step, and can be run again after being killed.
 */
#ifndef HOOK_INSTALL_H
#define HOOK_INSTALL_H

#include "hook/inspect.h"

/* Locks the hook's directory against other git-semver processes, and inspects the hook again. */
struct hook hook_lock(const struct repo *repo, const struct hook *hook, bool create_directory);

/*
 * Installs the shim, or dies. An edited one stays unless `replace_edited`. Returns whether anything
 * had to change.
 */
bool hook_install(const struct hook *hook, bool replace_edited);

/* Removes the shim and restores the hook that it displaced, or dies. */
void hook_uninstall(const struct hook *hook);

/* Saves a copy of an edited shim, and returns its path. */
const char *hook_save_edited(const struct hook *hook);

#endif
