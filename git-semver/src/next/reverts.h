/* Cancelling a commit against its revert. */
#ifndef NEXT_REVERTS_H
#define NEXT_REVERTS_H

#include "next/changes.h"

/* Marks each revert and its target as `cancelled`, unless the target was released. */
void reverts_cancel(struct changes *changes, struct graph *graph);

#endif
