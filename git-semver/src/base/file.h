#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/keep.h"

/* Whether anything has that name, a dangling link included. */
bool file_exists(const char *path);

/* Reads a regular file. False if there is none; any other trouble is fatal. */
bool file_read(struct buffer *out, const char *path);

/* All of standard input. */
void file_read_stdin(struct buffer *out);

#endif
