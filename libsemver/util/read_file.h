/* Reading a whole file. It is apart from buffer.h, which platform/ itself builds on. */
#ifndef UTIL_READ_FILE_H
#define UTIL_READ_FILE_H

#include "util/buffer.h"

/* Appends a file. Returns errno, or 0. */
int buffer_read_file(struct buffer *buffer, const char *path);

#endif
