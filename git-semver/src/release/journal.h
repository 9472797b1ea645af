/*
 * The release journal, in the git directory. Each step is recorded before it is taken, so that a
 * later run can roll back a release that was killed.
 */
#ifndef RELEASE_JOURNAL_H
#define RELEASE_JOURNAL_H

#include "repo/repo.h"

/* A file that the release writes. */
struct journal_file {
    const char *path; /* from the top of the work tree */
    bool existed;
    uint64_t digest; /* a hash of the new contents */
};

/* How far a release has got. */
struct journal {
    const char *git_dir;
    const char *directory;
    bool is_own; /* this process began the release */

    struct oid start; /* the commit that is tagged, or the parent of the release commit */
    const char *ref;  /* the branch that HEAD pointed at, or "" if it was detached */
    struct strings tags;
    struct {
        struct journal_file *items;
        size_t count;
        size_t capacity;
    } files;
    struct oid commit;  /* the release commit; its size is 0 until it is made */
    bool is_tagging;    /* tagging has begun; until then, tags of those names are not ours */
    const char *remote; /* NULL if the release is not pushed */
    bool is_pushing;    /* the push has begun, and has not been rejected */
};

/*
 * Locks the work tree against other releases until exit, and reads any journal that one has left.
 */
struct journal *journal_open(void);

/* Whether a release is in progress, or was interrupted. */
bool journal_exists(const struct journal *journal);

/*
 * Creates the journal from `start`, `ref`, `tags`, `files` and `remote`, and reserves the disk
 * space that a rollback needs. Dies on failure, as the journal_record_*() functions do.
 */
void journal_begin(struct journal *journal);

/* Records the ID of the release commit. */
void journal_record_commit(struct journal *journal, const struct oid *commit);

/* Records that the tags are about to be created. */
void journal_record_tagging(struct journal *journal);

/* Records that the push is about to start. */
void journal_record_push(struct journal *journal);

/* Returns the subject of the release commit. */
const char *journal_subject(const struct journal *journal);

/* Returns the path at which the "old" or "new" contents of file number `index` are saved. */
const char *journal_copy_path(const struct journal *journal, size_t index, const char *which);

/* Frees the disk space that journal_begin() reserved. */
void journal_free_space(const struct journal *journal);

/* Deletes the journal with its saved files. */
void journal_remove(const struct journal *journal);

#endif
