/* The rules for tags: one engine behind validate, tag, audit and both hooks. */
#ifndef RULES_ENGINE_H
#define RULES_ENGINE_H

#include "repo/repo.h"
#include "settings/settings.h"
#include "tags/list.h"

/* A ref that is created, moved or deleted. An object name of zeros stands for no ref. */
struct update {
    const char *name; /* without refs/tags/ or refs/heads/ */
    struct oid before;
    struct oid after;
    bool is_symbolic;    /* the ref only names another, which is what changes */
    bool may_be_refused; /* by git, which would still take the tags. Only for a branch */
};

struct updates {
    struct update *items;
    size_t count;
    size_t capacity;
};

/* The refs as they will be, in no order. */
const struct refs *refs_after(const struct refs *before, const struct updates *updates);

enum severity {
    SEVERITY_OFF,
    SEVERITY_WARN,
    SEVERITY_ERROR,
};

struct finding {
    const char *tag;
    const char *rule;
    enum severity severity;
    const char *message;
    const char *hints; /* one a line */
};

struct findings {
    struct finding *items;
    size_t count;
    size_t capacity;
    struct remote_state *remote_state; /* what the hints have learnt of published tags */
};

/* Who asks for the check, which decides what is known and what a hint may suggest. */
enum caller {
    CALLER_VALIDATE,    /* only the names are known, and there may be no repository */
    CALLER_TAG,         /* an annotated tag is about to be made on `after` */
    CALLER_AUDIT,       /* the tags exist already */
    CALLER_PRE_PUSH,    /* on the client */
    CALLER_PRE_RECEIVE, /* on the server */
};

/* The updates that are checked together, as in one of git's ref transactions. */
struct transaction {
    enum caller caller;
    struct graph *graph;
    const struct settings *settings;
    const struct policy *policy;
    const struct refs *refs; /* the tags that exist here */
    struct updates tags;     /* to be checked */
    struct updates branches; /* in the same push, or the one that a release is for */
    const char *remote;      /* the name of the remote pushed to, if it has one */
    const char *url;
    bool will_sign;
    bool skip_version_files; /* in a dry run, the commit that sets the version is not made */
};

/* NULL past the last rule. */
const char *rules_name(size_t index);

/* Reads the semver.rule.* settings, adding a warning for each that names no rule. */
const struct policy *policy_load(struct settings *settings);

/* Every finding, in the order of the tags. */
const struct findings *rules_check(const struct transaction *transaction);

#endif
