/* The facts that come from the headers' debug information. */
#ifndef ABI_EXTRACT_TYPES_H
#define ABI_EXTRACT_TYPES_H

#include "collector.h"

/*
 * Reads the object file from compiler_compile(), or dies. Adds the facts of typedefs, records and
 * enumerators, and sets the collector's `types`, `is_function`, `scope` and `machine`.
 */
void collect_types(struct collector *collector, const char *object);

#endif
