/* The rules for tags: one engine behind validate, tag, audit and both hooks. */
#ifndef RULES_ENGINE_H
#define RULES_ENGINE_H

#include "repo/repo.h"
#include "settings/settings.h"
#include "tags/list.h"

/* A ref that is created, moved or deleted. An object ID of zeros means that it does not exist. */
struct update {
    const char *name; /* without refs/tags/ or refs/heads/ */
    struct oid before;
    struct oid after;
    bool is_symbolic;    /* the ref is symbolic, so it is its target that changes */
    bool may_be_refused; /* for a branch: git may reject it, and still accept the tags */
};

/* A list of ref updates. */
struct updates {
    struct update *items;
    size_t count;
    size_t capacity;
};

/* Returns the refs as they will be after the updates, unsorted. */
const struct refs *refs_after(const struct refs *before, const struct updates *updates);

/* The value of a semver.rule.<name> setting. */
enum severity {
    SEVERITY_OFF,
    SEVERITY_WARN,
    SEVERITY_ERROR,
};

/* One violation of a rule, or one warning from it. */
struct finding {
    const char *tag;
    const char *rule;
    enum severity severity;
    const char *message;
    const char *hints; /* one on each line; may be NULL */
};

/* The result of rules_check(). */
struct findings {
    struct finding *items;
    size_t count;
    size_t capacity;
    struct remote_state *remote_state; /* the hints' cache of what is known about published tags */
};

/* The command or hook that runs the rules, which decides what is known and what hints suggest. */
enum caller {
    CALLER_VALIDATE,    /* only the names are known, and there may be no repository */
    CALLER_TAG,         /* an annotated tag is about to be made on `after` */
    CALLER_AUDIT,       /* the tags exist already */
    CALLER_PRE_PUSH,    /* on the client */
    CALLER_PRE_RECEIVE, /* on the server */
};

/* The ref updates that are checked together, as in one of git's ref transactions. */
struct transaction {
    enum caller caller;
    struct graph *graph;
    const struct settings *settings;
    const struct policy *policy;
    const struct refs *refs; /* the tags that exist in this repository */
    struct updates tags;     /* the updates to check */
    struct updates branches; /* those in the same push, or the branch that a release goes to */
    const char *remote;      /* the name of the remote that is pushed to; NULL for a URL */
    const char *url;         /* the remote as the pre-push hook was given it, or NULL */
    bool will_sign;          /* the new tags are going to be signed */
    bool is_dry_run;         /* for a dry run, whose commit with the new version is never made */
};

/* Returns the name of a rule, or NULL if `index` is past the last. */
const char *rules_name(size_t index);

/*
 * Parses the severity of each rule from semver.rule.*, and records a warning for an unknown rule.
 */
const struct policy *policy_load(struct settings *settings);

/* Returns the severity of the rule with that name, which must exist. */
enum severity policy_severity(const struct policy *policy, const char *rule);

/*
 * Runs every enabled rule on every tag update, and returns the findings in the order of the tags.
 */
const struct findings *rules_check(const struct transaction *transaction);

#endif
