/*
 * What semver_fetch() asks of `semver gate`. Any answer may be just `fault`: why the configure must
 * stop.
 *
 *   calls      call0, call1...   what calls_foresee() finds in the first request's file
 *   stale      names             the packages whose tags must be listed, as a CMake list
 *   pin        need              why this one's must; or else
 *              commit, commit-tag, commit-version;
 *              new, news, warning, late: these if it was chosen anew
 *   record     changes           what is to change in the lock, a line each
 *   prune      the same, and the entries of other packages are dropped
 *   outdated   text              the table of `semver-outdated`
 *
 * If there are changes, `record` and `prune` write the new lock to the path `draft`, if given.
 */
#ifndef FETCH_COMMANDS_H
#define FETCH_COMMANDS_H

#include "gate/package_state.h"

/* Prints the answer. False if there is no such question, or the ledger lacks what it needs. */
bool answer_fetch_question(const char *question, struct ledger *ledger);

#endif
