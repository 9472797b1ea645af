/* The commits of a repository, whose parents and dates are read once, when a walk gets to them. */
#ifndef HISTORY_GRAPH_H
#define HISTORY_GRAPH_H

#include "repo/repo.h"
#include "util/table.h"

/* That of a commit which none with a known generation has for an ancestor. */
#define GENERATION_UNKNOWN INT64_MAX

struct commit {
    struct oid oid;
    bool loaded;
    bool cut;            /* a shallow clone lacks its parents, which are left out below */
    unsigned char marks; /* these three belong to the walk numbered `walk` */
    uint32_t walk;
    uint64_t bits;
    uint32_t index;    /* counts from 0, for tables beside the graph */
    uint32_t position; /* in the commit-graph, plus one; 0 if it is not there */
    uint32_t parent_count;
    struct commit **parents;
    int64_t date;
    int64_t generation;      /* above those of its parents, if graph_is_ordered() */
    struct summary *summary; /* opaque here: for the code that reads its message */
};

struct commits {
    struct commit **items;
    size_t count;
    size_t capacity;
};

struct graph {
    struct repo *repo;
    const struct commit_graph *commit_graph; /* git's file; NULL if there is none to go by */
    bool shallow;
    enum {
        ORDER_UNCHECKED,
        ORDER_HOLDS,
        ORDER_BROKEN
    } order;
    uint32_t count;
    uint32_t walks;
    struct commit **by_position; /* those that the commit-graph has */
    struct table by_oid;         /* the others */

    /*
     * If set, it is shown each commit that is read for its parents, as graph_read() would give it.
     */
    void (*observer)(const void *context, struct commit *commit,
                     const struct commit_object *object);
    const void *observer_context;
};

struct graph *graph_open(struct repo *repo);

/* The commit of that name if a walk has met it or the commit-graph has it, else NULL. */
struct commit *graph_find(struct graph *graph, const struct oid *oid);

/* Reads the commit's parents and date, unless that is done. A missing commit is fatal. */
void graph_load(struct graph *graph, struct commit *commit);

/* Whether generations may be relied on. It may turn true once more commits have been read. */
bool graph_is_ordered(struct graph *graph);

/* Gives generations to a whole history, which comes children first. */
void graph_number(struct graph *graph, const struct commits *history);

/* Where a name leads, through any depth of tag objects. */
struct target {
    enum object_type type; /* OBJECT_MISSING if the object `oid` is missing or malformed */
    struct oid oid;
    struct commit *commit; /* loaded; NULL for any other type */
};

struct target graph_peel(struct graph *graph, const struct oid *oid);

/* The commit that a revision names; NULL only for a HEAD without commits. */
struct commit *graph_resolve(struct graph *graph, const char *revision);

/* The commit's object, with the message as graph_message() gives it. */
struct commit_object graph_read(struct graph *graph, const struct commit *commit);

/* The commit's message in UTF-8, if it says what else it is in. It lasts until the next read. */
semver_text graph_message(struct graph *graph, const struct commit *commit);

#endif
