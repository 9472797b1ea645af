/* What differs between two dumps of an interface. */
#ifndef ABI_COMPARE_COMPARE_H
#define ABI_COMPARE_COMPARE_H

#include "abi/compare/differences.h"
#include "abi/compare/dump.h"

/*
 * Adds the differences between two dumps to `out`, except for names that match a glob in `ignored`.
 * The caller has checked dump_mismatch_reason().
 */
void abi_compare(struct differences *out, const struct dump *old, const struct dump *new,
                 const struct strings *ignored);

#endif
