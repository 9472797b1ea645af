/* The shim: the hook script that is installed to run `git semver hook`. */
#ifndef HOOK_SHIM_H
#define HOOK_SHIM_H

#include "util/arena.h"

/* Whose script an installed hook is. */
enum shim_kind {
    SHIM_FOREIGN, /* someone else's hook */
    SHIM_AS_INSTALLED,
    SHIM_EDITED,
};

/*
 * Tells whether the contents are a shim that some release installed as `hook`, and if it was
 * edited.
 */
enum shim_kind shim_classify(const char *contents, const char *hook);

/* Whether a shim, edited or not, has an earlier format number than this release writes. */
bool shim_is_outdated(const char *contents);

/*
 * Returns the shim for `hook`. `fallback` is the shell-quoted program to run if PATH has no
 * git-semver, or "".
 */
const char *shim_text(const char *hook, const char *fallback);

/* The text of hooks/shim.in, which the build embeds. */
extern const char shim_template[];

/* The text of hooks/commit-msg.in, which the build embeds too. */
extern const char commit_msg_template[];

#endif
