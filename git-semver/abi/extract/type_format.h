/* Types as a dump writes them, the same whichever compiler described them. */
#ifndef ABI_EXTRACT_TYPE_FORMAT_H
#define ABI_EXTRACT_TYPE_FORMAT_H

#include "debug_info.h"

/* Returns "struct", "union", "class" or "enum" for the entry of a tagged type. */
const char *format_type_keyword(const struct debug_info *info, Dwarf_Die *die);

/* Returns "private, ", "protected, " or "" for a DW_ACCESS_* value. */
const char *format_access(uint64_t access);

/*
 * Returns the type that an entry has, and queues the tagged types in it. A type without a tag is
 * given `fallback_name`.
 */
const char *format_type(struct debug_info *info, Dwarf_Die *die, const char *fallback_name);

/* Like format_type(), but without top-level qualifiers, which mean nothing on a result. */
const char *format_result_type(struct debug_info *info, Dwarf_Die *die, const char *fallback_name);

/* Like format_type(), for a function's parameter list, as in "(int, char *)". */
const char *format_parameters(struct debug_info *info, Dwarf_Die *function,
                              const char *fallback_name);

#endif
