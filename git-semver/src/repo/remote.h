/* All that contacts a remote, which is a name or a URL. Git prints its own errors. */
#ifndef REPO_REMOTE_H
#define REPO_REMOTE_H

#include "repo/repo.h"

/* Returns the remote to which `git push` would go from `branch`, which is NULL if detached. */
const char *remote_for_branch(const struct repo *repo, const char *branch);

/* Returns a remote's name, or its URL without a password or token, for use in messages. */
const char *remote_display_name(const char *remote);

/* Returns the remote's push URLs if they differ from its fetch URL, and otherwise its name. */
const struct strings *remote_push_urls(const char *remote);

/* Whether any remote-tracking branch contains the commit. */
bool remote_branch_contains(const struct oid *commit);

/*
 * Lists the branches and tags at the remote's push URLs, by their full names. Returns NULL if `git
 * ls-remote` fails.
 */
const struct refs *remote_list(const char *remote);

/* Appends the refs in the output of `git ls-remote`. */
void remote_read_refs(struct refs *refs, semver_text listing);

struct push_result {
    enum {
        PUSH_UNKNOWN, /* git reported no status for the tag */
        PUSH_REJECTED,
        PUSH_UP_TO_DATE, /* the remote already had this very tag */
        PUSH_ACCEPTED,
    } kind;
    const char *reason; /* git's summary of a rejected ref, or NULL */
    int status;         /* git's exit status: not 0 if any URL failed, even after the update */
};

/*
 * Pushes the commit to `branch`, unless that is NULL, and the tags, with `git push --atomic`. The
 * result is that of the last tag, or without tags, of the branch.
 */
struct push_result remote_push(const char *remote, const struct oid *commit, const char *branch,
                               const struct strings *tags, bool skips_hook);

#endif
