/* Whether a project writes Conventional Commits. */
#ifndef DETECT_MESSAGES_H
#define DETECT_MESSAGES_H

#include "detect/tag_settings.h"

/* A level for '*', if most recent commits are free-form. The advice is for [semver "type.*"]. */
void advise_default_level(struct advices *out, struct graph *graph,
                          const struct settings *settings);

#endif
