/* A change and its revert cancel out, unless the change was released. */
#ifndef NEXT_REVERTS_H
#define NEXT_REVERTS_H

#include "next/changes.h"

void reverts_cancel(struct changes *changes, struct graph *graph);

#endif
