/* What the rule `file` shares with the code that reads the version which a commit declares. */
#ifndef RULES_FILE_H
#define RULES_FILE_H

#include "history/graph.h"
#include "version_file/template.h"
#include "version_file/version_file.h"

/* Parses a semver.versionFile. A ':' is part of the path if the commit has a file of that name. */
struct version_file version_file_in(struct graph *graph, const struct commit *commit,
                                    const char *setting);

/* Like template_match_agrees(), but a pre-release agrees with its X.Y.Z in any placeholder. */
bool line_agrees(const struct line_template *template, const struct template_match *match,
                 const struct template_values *values);

#endif
