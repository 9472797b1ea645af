/* Extracting a library's interface from its headers and its binary. */
#ifndef ABI_EXTRACT_EXTRACT_H
#define ABI_EXTRACT_EXTRACT_H

#include "abi/compare/dump.h"
#include "dump_options.h"

/* Compiles the headers, reads the library, and returns their facts as a sorted dump, or dies. */
const struct dump *abi_extract(const struct dump_options *options);

#endif
