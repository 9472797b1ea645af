/* Builds text in a fixed buffer as snprintf() does: what does not fit is only counted. */
#ifndef SEMVER_WRITER_H
#define SEMVER_WRITER_H

#include <semver.h>

struct writer {
    char *data;
    size_t size;
    size_t length;
};

struct writer semver__writer(char *data, size_t size);

void semver__write(struct writer *out, const char *string);
void semver__write_bytes(struct writer *out, const char *bytes, size_t length);
void semver__write_number(struct writer *out, uint64_t number);

#endif
