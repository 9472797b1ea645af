/* Builds text in a fixed buffer as snprintf() does: what does not fit is only counted. */
#ifndef SEMVER_WRITER_H
#define SEMVER_WRITER_H

#include <semver.h>

/* An output buffer. `length` counts all that was written, so it may exceed `size`. */
struct writer {
    char *data;
    size_t size;
    size_t length;
};

/* Returns a writer for `size` bytes at `data`. With a size of 0, it only measures. */
struct writer semver__writer(char *data, size_t size);

/* Appends a C string. */
void semver__write(struct writer *out, const char *string);

/* Appends `length` bytes. */
void semver__write_bytes(struct writer *out, const char *bytes, size_t length);

/* Appends a number in decimal. */
void semver__write_number(struct writer *out, uint64_t number);

#endif
