/* What the options and the settings say about the release commit. */
#ifndef CLI_RELEASE_COMMIT_H
#define CLI_RELEASE_COMMIT_H

#include "cli/proposal.h"
#include "repo/work_tree.h"

/* Returns the message of the commit for those releases, or exits. */
const char *release_commit_message(const struct settings *settings, const struct proposals *due);

/* Reads --signoff, format.signOff, --no-verify and --no-sign. */
struct commit_options release_commit_options(const struct repo *repo,
                                             const struct arguments *arguments);

/* Returns the commands of semver.exec and then of --exec, and warns of those that are ignored. */
struct strings release_commit_commands(const struct settings *settings,
                                       const struct arguments *arguments);

#endif
