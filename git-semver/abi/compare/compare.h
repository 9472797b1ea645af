/* What differs between two dumps of an interface. */
#ifndef ABI_COMPARE_COMPARE_H
#define ABI_COMPARE_COMPARE_H

#include "abi/compare/differences.h"
#include "abi/compare/dump.h"

/* Adds those whose names match none of the globs. The dumps must have no mismatch. */
void abi_compare(struct differences *out, const struct dump *old, const struct dump *new,
                 const struct strings *ignored);

#endif
