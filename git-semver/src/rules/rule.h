/* What a rule is given, and how it answers. */
#ifndef RULES_RULE_H
#define RULES_RULE_H

#include "rules/engine.h"

/* One series as it will be once the updates are in. */
struct series_state {
    const struct series *series;
    const struct tags *tags;
    const struct tags *releases;
    struct commits trunk; /* its tips; none if it has no trunk, or that branch is not there */
    struct tags checked;  /* the checked tags that are its version tags */
    struct commits checked_commits;

    /* Each is worked out on first use. */
    struct ancestry *ancestry;
    struct on_release_branch *on_release_branch;
    struct abi_step *abi_step; /* how the interface changed up to the tag that was checked last */
};

/* The tag that is being checked. */
struct tag_check {
    const struct transaction *transaction;
    struct graph *graph;
    const struct update *update;
    const char *name;
    struct series_state *state; /* of its series; NULL unless it is named as a version */
    struct tag read;            /* what that name says */
    struct tag *tag;            /* NULL also if it is being deleted, or is a floating alias */
    struct commit *commit;      /* NULL also if it leads to no commit */

    /* The rule that is running, and where its findings go. */
    const char *rule;
    enum severity severity;
    struct findings *findings;
};

/* The message goes on from "tag '<name>' ". `hints` gives the way to mend it, one a line. */
void rule_broken(const struct tag_check *check, const char *hints, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* A warning, whatever the rule's severity. */
void rule_warn(const struct tag_check *check, const char *hints, const char *predicate);

/* Shallow history hides the answer, which is neither a pass nor a refusal. */
void rule_undecided(const struct tag_check *check, const char *question);

bool is_being_pushed(const struct tag_check *check);

/* False if the checked tag is lightweight, or not made yet. It lasts until the next read. */
bool checked_tag_object(struct tag_object *out, const struct tag_check *check);

void check_name(const struct tag_check *check);
void check_target(const struct tag_check *check);
void check_immutable(const struct tag_check *check);
void check_renamed(const struct tag_check *check);
void check_duplicate(const struct tag_check *check);
void check_order(const struct tag_check *check);
void check_gap(const struct tag_check *check);
void check_level(const struct tag_check *check);
void check_annotated(const struct tag_check *check);
void check_signed(const struct tag_check *check);
void check_branch(const struct tag_check *check);
void check_file(const struct tag_check *check);
void check_abi(const struct tag_check *check);
void check_api(const struct tag_check *check);
void check_soname(const struct tag_check *check);

#endif
