/* Whether a project writes Conventional Commits. */
#ifndef GUESS_MESSAGES_H
#define GUESS_MESSAGES_H

#include "guess/advice.h"

/* A level for '*', if most recent commits are free-form. The advice is for [semver "type.*"]. */
void advise_default_level(struct advices *out, struct graph *graph,
                          const struct settings *settings);

#endif
