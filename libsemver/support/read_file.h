/* Reading a whole file. It is apart from buffer.h, which platform/ itself builds on. */
#ifndef SUPPORT_READ_FILE_H
#define SUPPORT_READ_FILE_H

#include "support/buffer.h"

/* Appends a file. Returns errno, or 0. */
int buffer_read_file(struct buffer *buffer, const char *path);

#endif
