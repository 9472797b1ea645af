/* Small libraries, built for real, and what a change to one amounts to. */
#ifndef TESTS_INTERFACE_LIBRARY_H
#define TESTS_INTERFACE_LIBRARY_H

#include "support/shell.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* A header, and after a line "--" the library's source. Without that there is no library. */
struct change {
    const char *old;
    const char *new;
    const char *findings; /* each as "<kind> <message>" on a line */
};

/* Writes <directory>/include/lib.h and <directory>/lib.so, and their dump as <directory>.abi. */
void dump_library(const char *directory, const char *text, const char *language);

/* `language` is "c" or "c++". */
void check_changes(const struct change *changes, size_t count, const char *language);

#endif
