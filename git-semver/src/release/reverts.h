/* A change and its revert cancel out, unless the change was released. */
#ifndef RELEASE_REVERTS_H
#define RELEASE_REVERTS_H

#include "release/change.h"

void reverts_cancel(struct changes *changes, struct graph *graph);

#endif
