/*
 * A repository, through a narrow interface: list refs, resolve a name, read an object.
 *
 * Git finds the repository, decides whether to trust it, and reads its configuration. libgit2 then
 * reads refs and objects, and git's commands serve for whatever libgit2 cannot read correctly.
 */
#ifndef REPO_REPO_H
#define REPO_REPO_H

#include "repo/config.h"
#include "repo/object.h"

struct ref {
    const char *name; /* without the directory that was listed */
    struct oid oid;
    struct oid peeled; /* what a tag object leads to, if that came free; else its size is 0 */
    bool broken;       /* the ref exists, but holds no object name */
};

/* What it leads to, as far as that is known without reading an object. */
static inline const struct oid *ref_target(const struct ref *ref)
{
    return ref->peeled.size ? &ref->peeled : &ref->oid;
}

struct refs {
    struct ref *items;
    size_t count;
    size_t capacity;
};

struct repo {
    bool found;         /* outside a repository only `config` is set */
    const char *reason; /* why it was not found */
    struct config config;

    const char *common_dir;
    const char *objects_dir;
    const char *incoming_dir; /* where the new objects of a push wait, or NULL */
    const char *shallow_file;
    const char *offered_shallow_file; /* by a push, or NULL */
    const char *work_tree;    /* the way up to its top: "" or "../"; NULL if there is none */
    const char *subdirectory; /* the way back down: "" or "src/" */
    bool bare;
    bool plain_refs;        /* they are files in `common_dir`, as they always were */
    const char *ref_prefix; /* of the namespace whose refs are listed, or "" */
    size_t oid_size;
    struct oid head; /* its size is 0 if HEAD names no commit */

    const struct branches *branches; /* once they are asked for */

    struct backend *libgit2; /* NULL if git reads everything */
    struct backend *git;
};

/* Looks for the repository of the current directory. Only its absence is not fatal. */
struct repo *repo_discover(void);

/* Dies unless the repository was found, and makes it ready to be read. */
void repo_open(struct repo *repo);

/* The refs below a directory such as "refs/tags/", sorted by name. */
struct refs *repo_list_refs(struct repo *repo, const char *directory);

void refs_sort(struct refs *refs);

/* In a sorted list; NULL if it is not there. */
struct ref *refs_find(const struct refs *refs, const char *name);

/* What a revision names. False if it names nothing; a damaged HEAD is fatal. */
bool repo_resolve(struct oid *out, const struct repo *repo, const char *revision);

/* After a commit was made: forgets what was known of HEAD and the branches. */
void repo_reread_head(struct repo *repo);

/* The object's data lasts until the next read. */
struct object repo_read(struct repo *repo, const struct oid *oid);

/* The same, but it is fatal if the object is missing or of another type. */
semver_text repo_read_as(struct repo *repo, const struct oid *oid, enum object_type type);

#endif
