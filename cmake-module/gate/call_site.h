/* CMake tells a command the file that calls it, but not the line, so that is looked up. */
#ifndef GATE_CALL_SITE_H
#define GATE_CALL_SITE_H

#include "gate/package_state.h"

/* "<file>:<line>". Where several calls fit as well, it has each of their lines. */
const char *call_site_of(const struct package *package, const struct request *request);

#endif
