#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "support/keep.h"

/* Whether anything has that name, a dangling link included. */
bool file_exists(const char *path);

/* Reads a regular file. False if there is none; any other trouble is fatal. */
bool file_read(struct buffer *out, const char *path);

/* Dies if this user may not read what is there. That nothing is there is no fault. */
void file_check_permission(const char *path);

/* Writes a file that must not exist yet. If that fails, which is fatal, none is left. */
void file_create(const char *path, semver_text contents);

/* All of standard input. */
void file_read_stdin(struct buffer *out);

/* A file that the user named, which may be a pipe, or "-" for standard input. */
void file_read_operand(struct buffer *out, const char *path);

#endif
