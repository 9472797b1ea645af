/* What a rule is given, and how it reports a finding. */
#ifndef RULES_RULE_H
#define RULES_RULE_H

#include "rules/engine.h"
#include "util/table.h"

/* The version tags of one series, as they will be after the updates. */
struct series_state {
    const struct series *series;
    const struct tags *tags;
    const struct tags *releases;
    /* The tips of semver.trunk; empty if it is unset, or there is no such branch. */
    struct commits trunk;
    struct tags checked; /* its version tags that are being checked */
    struct commits checked_commits;

    /* Caches, which are filled on first use. */
    struct ancestry *ancestry;
    struct on_release_branch *on_release_branch;
    struct abi_step *abi_step; /* the ABI changes up to the tag that was checked last */
    struct table sonames;      /* by "<tag>:<path of the dump>"; empty if there is none */
};

/* One run of the rules on one tag. */
struct tag_check {
    const struct transaction *transaction;
    struct graph *graph;
    const struct update *update;
    const char *name;
    struct series_state *state; /* of the tag's series; NULL unless its name is a version */
    struct tag read;            /* the parsed name, if `state` is set */
    struct tag *tag;            /* NULL also if the tag is being deleted, or is a floating alias */
    struct commit *commit;      /* NULL also if the tag points at a tree or blob */

    /* The rule that is running, and where its findings go. */
    const char *rule;
    enum severity severity;
    struct findings *findings;
};

/*
 * Reports a violation at the rule's severity. The message follows "tag '<name>' ", and `hints`,
 * which may be NULL, has one hint on each line.
 */
void rule_broken(const struct tag_check *check, const char *hints, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Like rule_broken(), but always a warning, whatever the rule's severity. */
void rule_warn(const struct tag_check *check, const char *hints, const char *predicate);

/* Warns that the history is too shallow to answer `question`. */
void rule_undecided(const struct tag_check *check, const char *question);

/* Whether the rules are run by the pre-push or pre-receive hook. */
bool is_being_pushed(const struct tag_check *check);

/*
 * Parses the tag object, which is valid until the next object is read. Returns false if the tag is
 * lightweight, or is not created yet.
 */
bool checked_tag_object(struct tag_object *out, const struct tag_check *check);

/* Requires the tag's name to be a version, or to match semver.allow. */
void check_name(const struct tag_check *check);

/* Requires a version tag to point at a commit. */
void check_target(const struct tag_check *check);

/* Forbids moving, replacing or deleting a published version tag. */
void check_immutable(const struct tag_check *check);

/* Requires the name in the tag object to be the tag's own. */
void check_renamed(const struct tag_check *check);

/* Forbids the same version on two commits. */
void check_duplicate(const struct tag_check *check);

/* Requires versions to increase along the history. */
void check_order(const struct tag_check *check);

/* Forbids skipping a version. */
void check_gap(const struct tag_check *check);

/* Requires the increment to be at least what the commit messages call for. */
void check_level(const struct tag_check *check);

/* Requires an annotated tag. */
void check_annotated(const struct tag_check *check);

/* Requires a signature, which is not verified. */
void check_signed(const struct tag_check *check);

/* Requires the tag's commit to be on a branch that semver.branch matches. */
void check_branch(const struct tag_check *check);

/* Requires each semver.versionFile and semver.versionLine to have the tag's version. */
void check_file(const struct tag_check *check);

/* Requires a breaking increment if the ABI dumps show a binary incompatibility. */
void check_abi(const struct tag_check *check);

/* Requires an increment that fits the source incompatibilities and additions in the ABI dumps. */
void check_api(const struct tag_check *check);

/* Requires a new SONAME for a binary incompatibility, and forbids a lower or an earlier one. */
void check_soname(const struct tag_check *check);

/* Requires libtool's numbers to step by libtool's rules, and as far as the ABI dumps call for. */
void check_libtool(const struct tag_check *check);

/* Requires semver.changelogFile to have a section for the tag. */
void check_notes(const struct tag_check *check);

#endif
