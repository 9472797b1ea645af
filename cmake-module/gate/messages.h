/* What the gate says. */
#ifndef GATE_MESSAGES_H
#define GATE_MESSAGES_H

#include "gate/package_state.h"

/* A line for each range, with its requester. */
void wording_add_requests(struct buffer *out, const struct package *package, const char *indent);

/* The ranges have no version in common. */
const char *wording_disjoint(const struct package *package);

/* They exclude a copy that is loaded. */
const char *wording_excluded(const struct package *package, const struct copy *copy);

/* No candidate will do. */
const char *wording_refusal(const struct package *package);

const char *wording_summary(const struct ledger *ledger);
const char *wording_json(const struct ledger *ledger);

#endif
