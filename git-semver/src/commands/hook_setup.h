/* The actions of `git semver hook` that manage the hook itself. */
#ifndef COMMANDS_HOOK_SETUP_H
#define COMMANDS_HOOK_SETUP_H

#include "cli/context.h"

int run_hook_install(const struct arguments *arguments, struct buffer *out);
int run_hook_uninstall(const struct arguments *arguments, struct buffer *out);
int run_hook_status(const struct arguments *arguments, struct buffer *out);

#endif
