/* What a rule is given, and how it answers. */
#ifndef RULES_RULE_H
#define RULES_RULE_H

#include "rules/engine.h"

/* One series as it will be once the updates are in. */
struct line {
    const struct series *series;
    const struct tags *tags;
    const struct tags *releases;
    struct commits trunk;      /* its tips; none if it has no trunk, or that branch is not there */
    struct commits subjects;   /* the commits of the tags that are being judged */
    struct tags judged;        /* those tags */
    struct ancestry *ancestry; /* these two are worked out on first use */
    struct coverage *coverage;
};

/* The tag that is being judged. */
struct subject {
    const struct inquiry *inquiry;
    struct graph *graph;
    const struct update *update;
    const char *name;
    struct line *line;     /* NULL unless it has the name of a version */
    struct tag read;       /* what that name says */
    struct tag *tag;       /* NULL also if it is being deleted, or is a floating alias */
    struct commit *commit; /* NULL also if it leads to no commit */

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

/* Hints that fit the occasion: to give the tag up, to name it otherwise, and to set the rule. */
const char *hint_to_drop(const struct subject *subject);
const char *hint_to_rename(const struct subject *subject, const char *name);
const char *hint_to_set(const struct subject *subject, const char *purpose, const char *severity);

/* How to make the tag anew, with more options, and on another target unless that is NULL. */
const char *command_to_redo(const struct subject *subject, const char *options, const char *target);

/* What makes a `git semver` command work on the subject's series: " --component lib", or "". */
const char *series_option(const struct subject *subject);

/* The hint to give the subject another X.Y.Z. */
const char *hint_to_renumber(const struct subject *subject, semver_version numbers);

/* The refs as they will be, in no order. */
const struct refs *refs_after(const struct refs *before, const struct updates *updates);

void check_name(const struct subject *subject);
void check_target(const struct subject *subject);
void check_immutable(const struct subject *subject);
void check_duplicate(const struct subject *subject);
void check_order(const struct subject *subject);
void check_gap(const struct subject *subject);
void check_level(const struct subject *subject);
void check_annotated(const struct subject *subject);
void check_signed(const struct subject *subject);
void check_branch(const struct subject *subject);
void check_file(const struct subject *subject);

#endif
