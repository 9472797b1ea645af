/* Printing the rules' findings, in text and in JSON. */
#ifndef OUTPUT_FINDINGS_H
#define OUTPUT_FINDINGS_H

#include "rules/engine.h"

/* Prints the findings, or appends them to `json` if that is not NULL. Returns the exit status. */
int findings_report(const struct findings *findings, struct buffer *json);

#endif
