/* Reading a whole file. It is apart from buffer.h, which platform.h itself builds on. */
#ifndef UTIL_READ_FILE_H
#define UTIL_READ_FILE_H

#include "util/buffer.h"

/* Appends a file. Returns false, with errno set, if it cannot be read. */
bool buffer_read_file(struct buffer *buffer, const char *path);

#endif
