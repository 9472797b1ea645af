/* What `git semver check` asks of a branch before it is merged, and of a commit message. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "next/next.h"
#include "rules/engine.h"

/* The commit that HEAD is going to be merged into. */
struct merge_target {
    const char *name; /* as the user gave it, or such as "origin/main" */
    struct commit *tip;
    struct commit *fork; /* its merge base with HEAD */
};

/*
 * Resolves `name`, which may also be a branch that only a remote has. NULL stands for the series'
 * semver.trunk, a remote's default branch, main or master. Dies if there is no such commit, or if
 * the history is shallow.
 */
struct merge_target merge_target_find(struct graph *graph, const struct series *series,
                                      struct commit *head, const char *name);

/* Whether a branch is semver.trunk or a remote's default; without either, main or master. */
bool is_main_branch(struct repo *repo, const struct series *series, const char *name);

/* One series of versions on the branch that is checked. */
struct branch_check {
    const struct view *view; /* from HEAD */
    const struct merge_target *target;
    const struct policy *policy;
    struct findings *findings; /* none of them has a tag */
};

/* Adds a finding, unless its severity is off or the list has one with the same message. */
void findings_add(struct findings *findings, const char *rule, enum severity severity,
                  const char *message, const char *hints);

/*
 * Like level_for_base() for the view's current release. Without a release the level stays, since
 * the clone may only lack the tags.
 */
semver_level level_in_view(const struct view *view, semver_level level);

/*
 * Returns what the branch's own commits and dumps call for, in the form that next_explanation()
 * takes. The result has no version, and its `base` stands for the target.
 */
const struct next *branch_level(const struct branch_check *check);

/* Reports each of the changes that announces a breaking change in a form that does not count. */
void branch_check_messages(const struct branch_check *check, const struct changes *changes);

/* Reports version files and lines that disagree, or that lie below the current version. */
void branch_check_files(const struct branch_check *check);

/*
 * Reports a binary break among the branch's own `changes` that the next release would publish
 * under the SONAME of the last one.
 */
void branch_check_soname(const struct branch_check *check, const struct abi_changes *changes);

/*
 * Reports a message that has no known type, or a malformed breaking-change marker. Merges, reverts,
 * fixups and release commits need no type.
 */
void message_check(struct findings *findings, const struct settings *settings, semver_text text);

/* Returns a commit-msg hook's file without its comments, and without all from the scissors on. */
semver_text message_without_comments(semver_text text);

#endif
