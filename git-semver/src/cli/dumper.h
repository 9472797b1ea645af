/* Handing `abi dump` over to the program that does its work. */
#ifndef CLI_DUMPER_H
#define CLI_DUMPER_H

#include "cli/command.h"

/* Replaces this process with abi-dump, giving it the arguments of `abi dump`, or dies. */
_Noreturn void dumper_run(const struct arguments *arguments);

#endif
