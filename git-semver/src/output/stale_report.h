/* Telling the user which lines a release would leave behind. */
#ifndef OUTPUT_STALE_REPORT_H
#define OUTPUT_STALE_REPORT_H

#include "release/stale.h"

/* Exits if there are stale lines, or if too many files could not be read to tell. */
void stale_lines_report(const struct stale_lines *lines, const struct repo *repo);

#endif
