/* Reading the headers' DWARF debug information. A DIE is one of its entries. */
#ifndef ABI_EXTRACT_DEBUG_INFO_H
#define ABI_EXTRACT_DEBUG_INFO_H

#include <dwarf.h>
#include <elfutils/libdw.h>

#include "collector.h"

/* Loops over the children of a DIE, declaring `child` as a Dwarf_Die. */
#define FOR_EACH_CHILD(child, parent)                                                              \
    for (Dwarf_Die child, *more_of_##child = dwarf_child(parent, &(child)) ? NULL : &(child);      \
         more_of_##child; more_of_##child = dwarf_siblingof(&(child), &(child)) ? NULL : &(child))

/* A struct, union, class or enum. */
struct tagged_type {
    Dwarf_Die die;
    const char *scope; /* the enclosing namespaces and classes, as in "a::b::" */
    const char *name;  /* qualified; "<name>" if a typedef or member names it; NULL until named */
    bool is_private;   /* declared in the private part of a class */
    bool is_queued;
};

/* The state of one pass over the debug information. */
struct debug_info {
    struct collector *collector;
    bool is_big_endian;
    struct table tagged; /* maps a DIE's offset to its struct tagged_type */
    struct table files;  /* maps a file name to a bool: whether the header is public */
    struct {
        struct tagged_type **items;
        size_t count;
        size_t capacity;
    } queue; /* the types whose facts go into the dump */
};

/* Returns the DIE's name, or "" if it has none. */
const char *die_name(Dwarf_Die *die);

/* Returns a numeric attribute, or `otherwise` if the DIE lacks it. */
uint64_t die_number(Dwarf_Die *die, unsigned attribute, uint64_t otherwise);

/* Returns the DIE's DW_AT_const_value, which must be present. */
struct number die_constant(Dwarf_Die *die);

/* Finds the DIE's type. Returns false for void. */
bool die_type(Dwarf_Die *out, Dwarf_Die *die);

/* Like die_type(), but looks through typedefs and qualifiers. */
bool die_unqualified_type(Dwarf_Die *out, Dwarf_Die *die);

/* Returns a type's size in bytes, or 0 if it is incomplete. */
uint64_t die_size(Dwarf_Die *type);

/* Whether the DIE is a struct, union or class. */
bool die_is_record(Dwarf_Die *die);

/* Whether the DIE was declared in a public header. */
bool die_is_public(struct debug_info *info, Dwarf_Die *die);

/* Returns the DW_ACCESS_* value of a member of `parent`. */
uint64_t die_access(Dwarf_Die *die, Dwarf_Die *parent);

/* Returns the tagged_type for a type's DIE, creating it on first use. */
struct tagged_type *debug_info_get_type(struct debug_info *info, Dwarf_Die *die);

/* Queues a type for collect_record(), unless it was queued before. */
void debug_info_queue_type(struct debug_info *info, struct tagged_type *tagged);

/* Adds the type's size, and the facts of its members and methods. */
void collect_record(struct debug_info *info, struct tagged_type *record);

#endif
