/* The facts of one struct, union, class or enum. */
#ifndef ABI_EXTRACT_RECORDS_H
#define ABI_EXTRACT_RECORDS_H

#include "debug_info.h"

/* Adds the type's size, and the facts of its members and methods. */
void collect_record(struct debug_info *info, struct tagged_type *record);

#endif
