/* The facts of macros, and of constants that a header defines. */
#ifndef ABI_EXTRACT_CONSTANTS_H
#define ABI_EXTRACT_CONSTANTS_H

#include "collector.h"

/* Adds the macros and the declarations with a constant value. Call collect_types() first. */
void collect_constants(struct collector *collector);

#endif
