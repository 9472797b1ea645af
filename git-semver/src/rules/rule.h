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
    struct tags judged;   /* the subjects that are its version tags */
    struct commits judged_commits;

    /* Each is worked out on first use. */
    struct ancestry *ancestry;
    struct containment *containment;
    struct step *step; /* how the interface changed up to the tag that was judged last */
};

/* The tag that is being judged. */
struct subject {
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
void rule_broken(const struct subject *subject, const char *hints, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* A warning, whatever the rule's severity. */
void rule_remark(const struct subject *subject, const char *hints, const char *predicate);

/* Shallow history hides the answer, which is neither a pass nor a refusal. */
void rule_undecided(const struct subject *subject, const char *question);

bool is_being_pushed(const struct subject *subject);

/* False if the subject is lightweight, or not made yet. It lasts until the next read. */
bool subject_tag_object(struct tag_object *out, const struct subject *subject);

void check_name(const struct subject *subject);
void check_target(const struct subject *subject);
void check_immutable(const struct subject *subject);
void check_renamed(const struct subject *subject);
void check_duplicate(const struct subject *subject);
void check_order(const struct subject *subject);
void check_gap(const struct subject *subject);
void check_level(const struct subject *subject);
void check_annotated(const struct subject *subject);
void check_signed(const struct subject *subject);
void check_branch(const struct subject *subject);
void check_file(const struct subject *subject);
void check_abi(const struct subject *subject);
void check_api(const struct subject *subject);
void check_soname(const struct subject *subject);

#endif
