/* The next versions of all components, which may follow from each other's. */
#ifndef CLI_COMPONENTS_H
#define CLI_COMPONENTS_H

#include "cli/proposal.h"

struct proposals {
    struct proposal *items;
    size_t count;
    size_t capacity;
};

/* One for each component, in the order of the settings, and each without its `next`. */
struct proposals *components_view(const struct context *context, const struct arguments *arguments);

/* Finds the `next` of each that has a view. A level is only for those whose files changed. */
void components_decide(struct proposals *components, struct next_request request);

#endif
