/*
 * All that differs between POSIX systems and Windows, each of which has a folder here. The rest of
 * the programs is plain C11.
 *
 * Arguments, paths and variables are UTF-8, and paths that come from here have '/'. A function that
 * fails sets errno and says nothing. Strings and handles last until the program ends.
 */
#ifndef UTIL_PLATFORM_H
#define UTIL_PLATFORM_H

#include "util/arena.h"

/* ---- The program ----------------------------------------------------------------------------- */

/* Call it first. Returns the arguments after the program's name; the streams now pass all bytes. */
char **os_start(char **argv);

/* NULL if it is not set. */
const char *os_getenv(const char *name);

/* This program's file, or NULL. Where nothing else tells, it is the `name` on PATH. */
const char *os_program_path(const char *name);

/* Whether standard error shows colours, and lets a line be redrawn. */
bool os_has_terminal(void);

/* The width of the terminal that a stream goes to; 0 if there is none, or it does not tell. */
size_t os_columns(FILE *stream);

/* From some moment in the past. */
uint64_t os_milliseconds(void);
void os_sleep(unsigned milliseconds);

/* What a shared library exports by that name, or NULL. */
const void *os_load(const char *path, const char *name);

/* The text as it is if it cannot be converted. */
semver_text os_to_utf8(semver_text text, const char *encoding);

/* ---- Paths ----------------------------------------------------------------------------------- */

bool os_is_absolute(const char *path);

/* A path that a user has typed, with '/' for each separator. */
const char *os_with_slashes(const char *path);

/* NULL if it cannot be told. */
const char *os_current_directory(void);

/* ---- Files ----------------------------------------------------------------------------------- */

/* Where files have no such thing, everybody may do everything. */
struct os_rights {
    unsigned mode; /* as for chmod(1) */
    unsigned long owner;
    unsigned long group;
};

struct os_status {
    enum {
        OS_FILE,
        OS_DIRECTORY,
        OS_OTHER
    } kind;
    uint64_t size;
    struct os_rights rights;
};

/* Of what a link leads to, and of the link itself. */
bool os_stat(struct os_status *out, const char *path);
bool os_lstat(struct os_status *out, const char *path);

enum {
    OS_READ = 1 << 0,
    OS_WRITE = 1 << 1,
    OS_RUN = 1 << 2,
};

bool os_may(const char *path, unsigned uses);

/* The permissions that new files do not get. */
unsigned os_umask(void);

/* As fopen() for "rb", "ab" and "wbx". */
FILE *os_open(const char *path, const char *mode);

/*
 * These two create what must not exist yet. Only root can give it away. Where its group cannot be
 * kept, others get what that had. The file is on the disk when the call returns.
 */
bool os_create_file(const char *path, semver_text contents, struct os_rights rights);
bool os_create_directory(const char *path, struct os_rights rights);

/* For this user alone, if the system has such a thing. */
bool os_create_private_directory(const char *path);

/* As far as this user may. */
void os_set_rights(const char *path, struct os_rights rights);

/* A second name for a file or a symbolic link. Some file systems have none. */
bool os_link(const char *from, const char *to);

/* Replaces `to` in one step. It fails with EXDEV between two file systems. */
bool os_rename(const char *from, const char *to);

/* A file, or an empty directory. The cleanup of os_on_interrupt() may call it. */
bool os_remove(const char *path);

/* Appends the names in a directory, but for "." and "..". It uses ARENA_PUSH(). */
bool os_list(struct strings *out, const char *path);

/* A large file's bytes, until they are unmapped. Empty if it cannot be read. */
semver_text os_map(const char *path);
void os_unmap(semver_text bytes);

/* Replaces `out` with a small regular file's bytes. It never waits, as for a pipe. */
bool os_read_small(struct buffer *out, const char *path);

/* ---- Locks, which end with their holder ------------------------------------------------------ */

/* False only if another process has it. Where there are no locks, everybody gets one. */
bool os_lock_directory(const char *path, bool waits);

/* The lock of hook/push_lock.h, on a file that is as open as its `directory`. Negative if it fails.
 */
int os_push_lock_open(const char *path, const char *directory);

enum os_lock_state {
    OS_LOCK_TAKEN,
    OS_LOCK_BUSY,
    OS_LOCK_INHERITED, /* the push that this program runs for has it already */
    OS_LOCK_FAILED,
};

enum os_lock_state os_push_lock_try(int lock);

/* Keeps it until the `git receive-pack` that this program runs for has ended, if that is known. */
bool os_push_lock_hand_over(int lock);

/* ---- Processes ------------------------------------------------------------------------------- */

/* Which streams of a new process lead to us. It shares the others with us. */
enum {
    OS_INPUT = 1 << 0,
    OS_OUTPUT = 1 << 1,
    OS_ERRORS = 1 << 2,
};

/*
 * Starts `argv[0]` from PATH, never through a shell. `variables` has changes to the environment,
 * "NAME=value" or to unset one "NAME". Both lists end in NULL.
 */
struct process *os_spawn(const char *const *argv, const char *const *variables, unsigned pipes);

/* Writes all of `text`. False if the process no longer reads. */
bool os_send(struct process *process, semver_text text);

/* Waits for more output, and appends it. False if none will come. */
bool os_receive(struct buffer *output, struct process *process);

/*
 * Writes `input`, appends all that the process still prints, and waits for it. Returns its status,
 * which is 128 plus the signal if one ended it, or -1.
 */
int os_finish(struct buffer *output, struct buffer *errors, struct process *process,
              semver_text input);

/* Goes on as that program, whose path `argv[0]` is. It returns only if that fails. */
void os_become(const char *const *argv);

/* ---- Ctrl-C and its like --------------------------------------------------------------------- */

/* From now on one is only noted, and a write that would raise a signal just fails. */
void os_hold_interrupts(void);

/* Passes them on to this process too, or to none if it is NULL. */
void os_forward_interrupts(const struct process *process);

/* Neither we nor the processes that we start from now on can be interrupted. */
void os_ignore_interrupts(void);

bool os_was_interrupted(void);

/* Ends the program by the one that was noted, if there is one. */
void os_deliver_interrupt(void);

/* Has an interrupt call this, and then end the program. It may come at any moment. */
void os_on_interrupt(void (*clean_up)(void));

/* A write to a pipe that nobody reads then fails, and does not end the program. */
void os_survive_broken_pipes(void);

#endif
