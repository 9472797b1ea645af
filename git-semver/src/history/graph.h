/* The commits of a repository, whose parents and dates are read once, when a walk gets to them. */
#ifndef HISTORY_GRAPH_H
#define HISTORY_GRAPH_H

#include "repo/repo.h"
#include "util/table.h"

/* The generation of a commit that is newer than the commit-graph, and not numbered by us. */
#define GENERATION_UNKNOWN INT64_MAX

struct commit {
    struct oid oid;
    bool loaded;         /* graph_load() has set the parents, the date and the generation */
    bool is_shallow;     /* it is a shallow boundary, so `parents` is empty */
    unsigned char marks; /* `marks` and `bits` are walk.c's, valid in the walk numbered `walk` */
    uint32_t walk;
    uint64_t bits;
    uint32_t index;    /* below the graph's `count`, to index arrays of data for each commit */
    uint32_t position; /* in the commit-graph, plus one; 0 if it is not there */
    uint32_t parent_count;
    struct commit **parents;
    int64_t date;
    int64_t generation;      /* above those of its parents, if graph_is_ordered() */
    struct summary *summary; /* a cache for the code that reads commit messages */
};

struct commits {
    struct commit **items;
    size_t count;
    size_t capacity;
};

struct graph {
    struct repo *repo;
    const struct commit_graph *commit_graph; /* git's commit-graph file, or NULL */
    bool shallow;
    enum {
        ORDER_UNCHECKED,
        ORDER_HOLDS,
        ORDER_BROKEN
    } order;                     /* the cache of graph_is_ordered() */
    uint32_t count;              /* of the commits that were met so far */
    uint32_t walks;              /* the number of the latest walk */
    struct commit **by_position; /* the commits that are in the commit-graph */
    struct table by_oid;         /* all other commits */

    /* If set, it is called for each commit object that a walk parses, to save a second read. */
    void (*observer)(const void *context, struct commit *commit,
                     const struct commit_object *object);
    const void *observer_context;
};

/* Returns an empty graph for an open repository, having read its shallow boundary. */
struct graph *graph_open(struct repo *repo);

/* Returns the commit if a walk has met it or the commit-graph has it, and otherwise NULL. */
struct commit *graph_find(struct graph *graph, const struct oid *oid);

/* Reads the commit's parents and date, unless that is done. Dies if the commit is missing. */
void graph_load(struct graph *graph, struct commit *commit);

/*
 * Whether generation numbers can be relied on. They are checked only once a walk has become long,
 * so the result may change from false to true.
 */
bool graph_is_ordered(struct graph *graph);

/* Computes the missing generation numbers of a complete history, which lists children first. */
void graph_assign_generations(struct graph *graph, const struct commits *history);

/* The object that a ref finally points to, through any number of annotated tags. */
struct peeled_object {
    enum object_type type; /* OBJECT_MISSING if the object `oid` is missing or malformed */
    struct oid oid;
    struct commit *commit; /* loaded; NULL for any other type */
};

/* Peels an object ID, as "<oid>^{}" does. */
struct peeled_object graph_peel(struct graph *graph, const struct oid *oid);

/* Returns the commit that a revision names, or dies. Returns NULL for a HEAD without commits. */
struct commit *graph_resolve(struct graph *graph, const char *revision);

/* Like repo_read_commit(), but converts the message to UTF-8 if it has an encoding header. */
struct commit_object graph_read(struct graph *graph, const struct commit *commit);

/* Returns the message of graph_read(). It lasts until the next object is read. */
semver_text graph_message(struct graph *graph, const struct commit *commit);

#endif
