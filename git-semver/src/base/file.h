/*
 * Reading and writing whole files. Unless its comment says otherwise, a function dies on failure.
 */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "util/arena.h"

/* Whether anything has that path, even a dangling symbolic link. */
bool file_exists(const char *path);

/* Whether the path is a directory. A symbolic link to a directory is not. */
bool file_is_directory(const char *path);

/* Appends a regular file to `out`. Returns false if it does not exist, and dies on other errors. */
bool file_read(struct buffer *out, const char *path);

/* Dies if the path exists and this user may not read it. */
void file_check_permission(const char *path);

/* Writes a file that must not exist yet. If writing fails, the partial file is removed. */
void file_create(const char *path, semver_text contents);

/* Writes a file atomically, whether or not it exists, by renaming a temporary file. */
void file_replace(const char *path, semver_text contents);

/* Gives `to` the permissions of `from`, and its owner too if this user may change that. */
void file_copy_status(const char *from, const char *to);

/* Creates `to` as a hard link to `from`, or as a copy where there are no hard links. */
void file_link_or_copy(const char *from, const char *to);

/* Renames `from` over `to` atomically. Across file systems, it goes through a temporary copy. */
void file_move(const char *from, const char *to);

/* Removes the temporary file that a killed file_move() or file_replace() left beside `to`. */
void file_remove_temporary(const char *to);

/* Appends all of standard input to `out`. */
void file_read_stdin(struct buffer *out);

/* Appends a file named on the command line, which may be a pipe, or "-" for standard input. */
void file_read_operand(struct buffer *out, const char *path);

#endif
