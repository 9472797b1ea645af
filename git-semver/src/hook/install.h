/* Putting the shim among a repository's hooks, beside whatever is there, and taking it away. */
#ifndef HOOK_INSTALL_H
#define HOOK_INSTALL_H

#include "hook/inspect.h"

/* Waits until no other git-semver changes the hook's directory, and looks at it again. */
struct hook hook_lock(const struct repo *repo, const struct hook *hook, bool create_directory);

/*
 * Each leaves a working hook at every step, and can be repeated if it is killed. Installing keeps
 * an edited shim unless `replace_edited`, and returns whether anything changed.
 */
bool hook_install(const struct hook *hook, bool replace_edited);
void hook_uninstall(const struct hook *hook);

/* Saves a copy of an edited shim, and returns its path. */
const char *hook_save_edited(const struct hook *hook);

#endif
