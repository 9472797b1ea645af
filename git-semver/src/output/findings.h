/* Printing the rules' findings, in text and in JSON. */
#ifndef OUTPUT_FINDINGS_H
#define OUTPUT_FINDINGS_H

#include "rules/engine.h"

/* Appends the findings to an open JSON object, as its member "findings". */
void findings_write_json(struct buffer *out, const struct findings *findings);

/* Returns EXIT_NO if one of the findings is an error, and otherwise EXIT_DONE. */
int findings_status(const struct findings *findings);

/* Prints the findings, or appends them to `json` if that is not NULL. Returns the exit status. */
int findings_report(const struct findings *findings, struct buffer *json);

#endif
