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
    /*
     * The index file from which the release commits, so that only its hooks can stage more. NULL
     * for a journal of a version that staged in the work tree's index.
     */
    const char *index;
    bool is_own;       /* this process began the release */
    bool was_finished; /* there is no journal, but the last release was killed as it cleaned up */

    struct oid start; /* the commit that is tagged, or the parent of the release commit */
    struct oid
        staged;      /* with --staged, a commit that has the index as it was; else its size is 0 */
    const char *ref; /* the branch that HEAD pointed at, or "" if it was detached */
    struct strings tags;
    struct {
        struct journal_file *items;
        size_t count;
        size_t capacity;
    } files; /* in the order of writing; each commit may write the same file */
    enum {
        EXEC_NONE,
        EXEC_RUNNING, /* what the commands of --exec change is not yet in `index` */
        EXEC_STAGED,
    } exec;
    const char *committing; /* the subject of a commit that is begun and not recorded, or NULL */
    struct oid commit;      /* the release commit; its size is 0 until it is made */
    struct oid dev_commit;  /* likewise the commit after it, for semver.devVersion */
    bool is_tagging;        /* tagging has begun; until then, tags of those names are not ours */
    const char *taken_tag;  /* one of `tags` that someone else made first, or NULL */
    const char *remote;     /* NULL if the release is not pushed */
    bool is_pushing;        /* the push has begun, and has not been rejected */
};

/*
 * Locks the work tree against other releases until exit, and reads any journal that one has left.
 * If there is none, `tags` is empty.
 */
struct journal *journal_open(void);

/*
 * Waits for the git commands and hooks that a killed release has left running. Exits with an error
 * if they do not end soon.
 */
void journal_wait_for_processes(const struct journal *journal);

/*
 * Creates the journal from `start`, `staged`, `ref`, `tags` and `remote`, and reserves the disk
 * space that a rollback needs. Dies on failure, as the journal_record_*() functions do.
 */
void journal_begin(struct journal *journal);

/* Records that a file is about to be written. */
void journal_record_file(struct journal *journal, const char *path, bool exists,
                         semver_text contents);

/* Records that the commands of --exec are about to run. */
void journal_record_exec(struct journal *journal);

/* Records that what those commands have changed is in the journal's index. */
void journal_record_exec_staged(struct journal *journal);

/* Records that `git commit` is about to run. */
void journal_record_committing(struct journal *journal, const char *subject);

/* Records the ID of the release commit, or once tagging has begun, of the commit after it. */
void journal_record_commit(struct journal *journal, const struct oid *commit);

/* Records that someone else has made one of the tags. */
void journal_record_taken_tag(struct journal *journal, const char *name);

/* Records that the tags are about to be created. */
void journal_record_tagging(struct journal *journal);

/* Records that the push is about to start. */
void journal_record_push(struct journal *journal);

/* Returns the latest commit that the release has recorded, or else `start`. */
const struct oid *journal_tip(const struct journal *journal);

/* Returns the commit that has the files as they are before the release's next commit is prepared.
 */
const struct oid *journal_base(const struct journal *journal);

/* Whether a file in the work tree has the contents that the release wrote. */
bool journal_file_is_as_written(const struct journal_file *file, const struct repo *repo);

/* Returns the subject that the release commit has in a journal without an index. */
const char *journal_subject(const struct journal *journal);

/* Returns the path at which the "old" or "new" contents of file number `index` are saved. */
const char *journal_copy_path(const struct journal *journal, size_t index, const char *which);

/* Frees the disk space that journal_begin() reserved. */
void journal_free_space(const struct journal *journal);

/* Deletes the journal with its saved files. */
void journal_remove(const struct journal *journal);

/* Like journal_remove(), for a release that stands. If this is killed, the next run can tell. */
void journal_finish(const struct journal *journal);

#endif
