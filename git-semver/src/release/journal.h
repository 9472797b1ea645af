/*
 * What a release is about to do, written down before each step, in a directory within git's. It
 * lets a later run take back one that was killed.
 */
#ifndef RELEASE_JOURNAL_H
#define RELEASE_JOURNAL_H

#include "repo/repo.h"

struct journal_file {
    const char *path; /* from the top */
    bool existed;
    uint64_t digest; /* of what the release writes there */
};

struct journal {
    const char *git_dir;
    const char *directory;
    bool is_own; /* this process began it */

    struct oid start; /* the commit that is released, or that the release's own commit follows */
    const char *ref;  /* that HEAD named, or "" */
    struct strings tags;
    struct {
        struct journal_file *items;
        size_t count;
        size_t capacity;
    } files;
    struct oid commit;  /* its size is 0 until it is made */
    bool is_tagging;    /* before that, tags of those names are not ours */
    const char *remote; /* NULL if it is not to be pushed */
    bool is_pushing;    /* and has not been refused */
};

/* Keeps any other release out of this work tree until we end, and reads what one has left. */
struct journal *journal_open(void);

/* Whether a release is under way, or was cut short. */
bool journal_exists(const struct journal *journal);

/* Writes the members up to `files`, and `remote`, and holds back the disk space that undoing will
 * need. */
void journal_begin(struct journal *journal);

void journal_record_commit(struct journal *journal, const struct oid *commit);
void journal_record_tagging(struct journal *journal);
void journal_record_push(struct journal *journal);

/* That of the release's commit. */
const char *journal_subject(const struct journal *journal);

/* Where the "old" or "new" contents of one of its files wait. */
const char *journal_copy_path(const struct journal *journal, size_t index, const char *which);

void journal_free_space(const struct journal *journal);
void journal_remove(const struct journal *journal);

#endif
