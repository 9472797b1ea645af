/* The facts that come from the library's ELF file: its SONAME and its exported symbols. */
#ifndef ABI_EXTRACT_SYMBOLS_H
#define ABI_EXTRACT_SYMBOLS_H

#include <gelf.h>

#include "collector.h"

/* Reads the shared library or archive, or dies. All linkable names must have been added. */
void collect_symbols(struct collector *collector);

/* Returns the processor that an ELF file is for, such as "x86_64" or "ppc64le". */
const char *machine_name(Elf *elf);

#endif
