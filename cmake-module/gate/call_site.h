/* CMake tells a command which file calls it, but not the line, so that is looked up in the file. */
#ifndef GATE_CALL_SITE_H
#define GATE_CALL_SITE_H

#include "gate/request.h"

/*
 * Returns "<file>:<line>" for the call that made the request for the named package. If several
 * calls match equally well, each line is given; if none does, only the file.
 */
const char *call_site_find(const struct request *request, const char *name);

#endif
