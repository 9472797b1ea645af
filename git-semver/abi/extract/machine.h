/* The processor in a dump's target. */
#ifndef ABI_EXTRACT_MACHINE_H
#define ABI_EXTRACT_MACHINE_H

#include <gelf.h>

/* What an ELF file is for, such as "x86_64" or "ppc64le". */
const char *machine_of(Elf *elf);

#endif
