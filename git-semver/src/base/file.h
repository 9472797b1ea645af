/* Reading and writing whole files. Each failure is fatal. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "util/arena.h"

/* Whether anything has that name, a dangling link included. */
bool file_exists(const char *path);

/* A link to one is none. */
bool file_is_directory(const char *path);

/* Reads a regular file. False if there is none; any other trouble is fatal. */
bool file_read(struct buffer *out, const char *path);

/* Dies if this user may not read what is there. That nothing is there is no fault. */
void file_check_permission(const char *path);

/* Writes a file that must not exist yet. If that fails, which is fatal, none is left. */
void file_create(const char *path, semver_text contents);

/* Writes a file in one step, whether or not it exists. */
void file_replace(const char *path, semver_text contents);

/* Gives a file the permissions of another, and its owner if this user may. */
void file_copy_status(const char *from, const char *to);

/* A second name for the file, which must be new; or where there are no links, a copy. */
void file_link_or_copy(const char *from, const char *to);

/* Replaces `to` in one step, even from another file system. */
void file_move(const char *from, const char *to);

/* Removes what such a move left beside `to`, if it was killed. */
void file_remove_temporary(const char *to);

/* All of standard input. */
void file_read_stdin(struct buffer *out);

/* A file that the user named, which may be a pipe, or "-" for standard input. */
void file_read_operand(struct buffer *out, const char *path);

static inline semver_text text_from_buffer(struct buffer *buffer)
{
    size_t length = buffer->length;

    return (semver_text){arena_take_buffer(buffer), length};
}

#endif
