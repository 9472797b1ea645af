/*
 * Everything that differs between POSIX systems and Windows, implemented in posix/ and windows/.
 * The rest of the code is plain C11. Arguments, paths and environment variables are UTF-8, and
 * returned paths use '/'. A function that fails sets errno and prints nothing. Returned strings are
 * in the arena.
 */
#ifndef UTIL_PLATFORM_H
#define UTIL_PLATFORM_H

#include <errno.h>

#include "util/arena.h"

/* ---- The program ----------------------------------------------------------------------------- */

/*
 * Sets up the standard streams as binary, and returns the arguments after the program's name.
 * main() calls it first.
 */
char **os_init(char **argv);

/* Like getenv(), in UTF-8. Returns NULL if the variable is not set. */
const char *os_getenv(const char *name);

/* Returns the path of this executable, or NULL. As a last resort it searches PATH for `name`. */
const char *os_program_path(const char *name);

/* Whether standard error is a terminal that shows colours and can redraw a line. */
bool os_has_terminal(void);

/* Returns the time of a monotonic clock, whose start is arbitrary. */
uint64_t os_milliseconds(void);

/* Sleeps for about that long. A signal may end it early. */
void os_sleep(unsigned milliseconds);

/* Converts text from an encoding that iconv names. Returns it unchanged if that fails. */
semver_text os_to_utf8(semver_text text, const char *encoding);

/* ---- Paths ----------------------------------------------------------------------------------- */

/* Whether the path starts at the root, or on Windows with a drive letter. */
bool os_is_absolute(const char *path);

/* Returns the path with '/' for each separator. Only Windows has another. */
const char *os_normalize_slashes(const char *path);

/* ---- Files ----------------------------------------------------------------------------------- */

/* A file's permissions and owner. On Windows they read as 0777, and setting them does nothing. */
struct os_permissions {
    unsigned mode; /* as for chmod(1) */
    unsigned long owner;
    unsigned long group;
};

/* What os_stat() reports about a file. */
struct os_status {
    enum {
        OS_FILE,
        OS_DIRECTORY,
        OS_OTHER
    } kind;
    uint64_t size;
    struct os_permissions permissions;
};

/* Like stat(). Returns false on failure. */
bool os_stat(struct os_status *out, const char *path);

/* Like os_stat(), but reports a symbolic link itself, as OS_OTHER. */
bool os_lstat(struct os_status *out, const char *path);

/* Like realpath(): returns the absolute path without symbolic links, or NULL on failure. */
const char *os_real_path(const char *path);

enum {
    OS_READ = 1 << 0,
    OS_WRITE = 1 << 1,
    OS_EXECUTE = 1 << 2,
};

/* Like access(). `uses` is any of OS_READ, OS_WRITE and OS_EXECUTE, joined with `|`. */
bool os_access(const char *path, unsigned uses);

/* Returns the umask without changing it. On Windows it is 0. */
unsigned os_umask(void);

/* Like fopen(), for the modes "rb", "ab" and "wbx". Returns NULL on failure. */
FILE *os_open(const char *path, const char *mode);

/* Appends a whole file to the buffer. Returns false if it cannot be read. */
static inline bool os_read_file(struct buffer *buffer, const char *path)
{
    FILE *stream = os_open(path, "rb");
    bool was_read = stream && buffer_read(buffer, stream);
    int error = errno;

    if (stream)
        fclose(stream);
    errno = error;
    return was_read;
}

/*
 * Creates a file that must not exist yet, and syncs it to disk. Only root can set its owner. If the
 * group cannot be set, others get the group's read and execute bits. Returns false on failure.
 */
bool os_create_file(const char *path, semver_text contents, struct os_permissions permissions);

/* Like os_create_file(), for a directory. */
bool os_create_directory(const char *path, struct os_permissions permissions);

/* Creates a directory with mode 0700, or on Windows a plain one. Returns false on failure. */
bool os_create_private_directory(const char *path);

/* Sets a file's permissions and owner, as far as this user may. Errors are ignored. */
void os_set_permissions(const char *path, struct os_permissions permissions);

/* Creates a hard link, or failing that copies a symbolic link. Returns false on failure. */
bool os_link(const char *from, const char *to);

/*
 * Renames a file, replacing `to` atomically. Returns false on failure: EXDEV across file systems.
 */
bool os_rename(const char *from, const char *to);

/* Removes a file or an empty directory, or returns false. A signal handler may call it on POSIX. */
bool os_remove(const char *path);

/*
 * Appends a directory's entries, except "." and "..", with ARENA_PUSH(). Returns false on failure.
 */
bool os_list_directory(struct strings *out, const char *path);

/* Maps a file into memory until os_unmap(). Returns empty text on failure. */
semver_text os_map(const char *path);

/* Unmaps what os_map() returned. */
void os_unmap(semver_text bytes);

/* ---- Locks, which are released when their holder exits --------------------------------------- */

/*
 * Locks a directory until this program exits, blocking if `waits`. Returns false only if another
 * process holds the lock: where locks do not work, it succeeds.
 */
bool os_lock_directory(const char *path, bool waits);

/*
 * Marks an existing file as in use until this program has exited, and with it every process that it
 * starts from now on, and theirs. Where locks do not work, it does nothing.
 */
void os_mark_in_use(const char *path);

/* Whether any process still has the mark of os_mark_in_use() on a file. */
bool os_is_in_use(const char *path);

/*
 * Opens the file of a server's push lock, creating it with the permissions of `directory`. Returns
 * a file descriptor, or -1 on failure.
 */
int os_push_lock_open(const char *path, const char *directory);

enum os_lock_state {
    OS_LOCK_TAKEN,
    OS_LOCK_BUSY,
    OS_LOCK_INHERITED, /* the push that this hook runs for already holds it */
    OS_LOCK_FAILED,
};

/* Tries to take the push lock, without blocking. */
enum os_lock_state os_push_lock_try(int lock);

/*
 * Keeps the push lock held until the `git receive-pack` that runs this hook exits. If that process
 * is unknown, the lock is released when this program exits. Returns false on failure.
 */
bool os_push_lock_hand_over(int lock);

/* ---- Processes ------------------------------------------------------------------------------- */

/* The streams of a new process that os_spawn() connects to pipes. It inherits the others. */
enum {
    OS_INPUT = 1 << 0,
    OS_OUTPUT = 1 << 1,
    OS_ERRORS = 1 << 2,
};

/*
 * Starts `argv[0]` from PATH, never through a shell. Each of `variables` is "NAME=value" to set an
 * environment variable, or "NAME" to unset it. Both lists end in NULL. `pipes` is any of OS_INPUT,
 * OS_OUTPUT and OS_ERRORS. Returns NULL on failure.
 */
struct process *os_spawn(const char *const *argv, const char *const *variables, unsigned pipes);

/* Writes all of `text` to the process's input. Returns false if the process has closed that. */
bool os_send(struct process *process, semver_text text);

/* Waits for more of the process's output, and appends it. Returns false at its end. */
bool os_receive(struct buffer *output, struct process *process);

/*
 * Writes `input` to the process, appends its remaining output and errors, and waits for it. Returns
 * its exit status, 128 plus the signal if one killed it, or -1 on failure.
 */
int os_communicate(struct buffer *output, struct buffer *errors, struct process *process,
                   semver_text input);

/* Like execv(): replaces this process with the program at `argv[0]`. Returns only on failure. */
void os_exec(const char *const *argv);

/* ---- Interrupts: Ctrl-C, SIGTERM, SIGHUP and SIGQUIT ----------------------------------------- */

/*
 * Defers interrupts until os_deliver_interrupt(). Writes fail rather than raise SIGPIPE or SIGXFSZ.
 */
void os_defer_interrupts(void);

/* Also sends each deferred interrupt to `process`. NULL stops that. */
void os_forward_interrupts(const struct process *process);

/* Ignores interrupts, in this process and in those that it starts from now on. */
void os_ignore_interrupts(void);

/* Whether an interrupt has arrived since os_defer_interrupts(). */
bool os_was_interrupted(void);

/* Ends the program with the deferred interrupt, if there is one. */
void os_deliver_interrupt(void);

/* Makes an interrupt call `clean_up` and then end the program. It must be async-signal-safe. */
void os_on_interrupt(void (*clean_up)(void));

/* Ignores SIGPIPE, so that a write to a closed pipe fails instead of ending the program. */
void os_ignore_sigpipe(void);

#endif
