/* The only code that reaches a remote: a name, or an address. Git says what goes wrong. */
#ifndef REPO_REMOTE_H
#define REPO_REMOTE_H

#include "repo/repo.h"

/* Where a plain `git push` would go from that branch, which may be NULL. */
const char *remote_for_branch(const struct repo *repo, const char *branch);

/* Without a password or token, which must not reach a log. */
const char *remote_shown(const char *remote);

/* Where a push goes: mostly, just the remote itself. */
const struct strings *remote_addresses(const char *remote);

/* Whether a remote is known to have the commit on a branch, as last fetched or pushed. */
bool remote_branch_has(const struct oid *commit);

/* The branches and tags where a push would go, by their full names. NULL if it cannot be asked. */
const struct refs *remote_list(const char *remote);

/* Adds the refs that `git ls-remote` has printed. */
void remote_read_refs(struct refs *refs, semver_text listing);

struct push_result {
    enum {
        PUSH_UNCLEAR, /* no word of the tag came back */
        PUSH_REFUSED,
        PUSH_NEEDLESS, /* the very same tag was there */
        PUSH_ARRIVED,
    } kind;
    const char *reason; /* of a refusal */
    int status;         /* git's: not 0 if any address failed, or the connection was lost late */
};

/* Pushes the commit to the branch, and the tags: all of them, or none. */
struct push_result remote_push(const char *remote, const struct oid *commit, const char *branch,
                               const struct strings *tags);

#endif
