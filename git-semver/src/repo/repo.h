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
    const char *name; /* without the directory that was listed, such as "refs/tags/" */
    struct oid oid;
    struct oid peeled; /* what an annotated tag points to; its size is 0 if that is not known */
    bool broken;       /* the ref's file exists, but holds no valid object ID */
};

/* Returns the ref's peeled object ID if that is known, and otherwise its own. Reads no object. */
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
    bool found;         /* outside a repository, only `reason` and `config` are set */
    const char *reason; /* git's message, if no repository was found */
    struct config config;

    const char *common_dir;     /* as `git rev-parse --git-common-dir` gives it */
    const char *objects_dir;    /* the main object directory, also during a push */
    const char *quarantine_dir; /* the quarantine directory of a push that is received, or NULL */
    const char *shallow_file;   /* lists the boundary commits of a shallow clone; may not exist */
    /* During a push, a file that adds the client's shallow boundary to the server's; or NULL. */
    const char *pushed_shallow_file;
    const char *work_tree;    /* the path to its top, such as "" or "../"; NULL if there is none */
    const char *subdirectory; /* the current directory from that top, such as "" or "src/" */
    bool bare;
    bool has_ref_files;     /* refs are loose files and `packed-refs` in `common_dir` */
    const char *ref_prefix; /* "refs/namespaces/<name>/" within a namespace, otherwise "" */
    size_t oid_size;
    struct oid head; /* its size is 0 if HEAD names no commit */

    const struct branches *branches; /* the cache of repo_branches() */

    struct backend *libgit2; /* NULL if git reads everything */
    struct backend *git;
};

/*
 * Asks git for the repository of the current directory, and for the configuration. If there is no
 * repository, `found` is false. Dies if git refuses it, as for dubious ownership.
 */
struct repo *repo_discover(void);

/* Opens a discovered repository with libgit2 where possible. Dies if none was found. */
void repo_open(struct repo *repo);

/* Returns the refs below a directory such as "refs/tags/", broken ones too, sorted by name. */
struct refs *repo_list_refs(struct repo *repo, const char *directory);

/* Sorts refs by name. */
void refs_sort(struct refs *refs);

/* Returns the ref of that name in a sorted list, or NULL. */
struct ref *refs_find(const struct refs *refs, const char *name);

/* Resolves a revision as `git rev-parse` does. False if it names nothing; dies if HEAD is broken.
 */
bool repo_resolve(struct oid *out, const struct repo *repo, const char *revision);

/* Updates `head` and drops the cached branches. Call it after making a commit. */
void repo_reread_head(struct repo *repo);

/* Reads an object, whose type may be OBJECT_MISSING. Its data lasts until the next object is read.
 */
struct object repo_read(struct repo *repo, const struct oid *oid);

/* Like repo_read(), but dies if the object is missing or of another type. */
semver_text repo_read_as(struct repo *repo, const struct oid *oid, enum object_type type);

#endif
