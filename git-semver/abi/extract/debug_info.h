/* The debug information of the headers, and what the files that read it share. */
#ifndef ABI_EXTRACT_DEBUG_H
#define ABI_EXTRACT_DEBUG_H

#include <dwarf.h>
#include <elfutils/libdw.h>

#include "collector.h"

#define FOR_EACH_CHILD(child, parent)                                                              \
    for (Dwarf_Die child, *more_of_##child = dwarf_child(parent, &(child)) ? NULL : &(child);      \
         more_of_##child; more_of_##child = dwarf_siblingof(&(child), &(child)) ? NULL : &(child))

/* A struct, union, class or enum. */
struct tagged {
    Dwarf_Die die;
    const char *scope; /* "a::b::" */
    const char *name;  /* with that, or "<name>" if a typedef or member gives it; NULL until then */
    bool is_private;   /* within its class */
    bool is_queued;
};

struct debug {
    struct interface *interface;
    bool is_big_endian;
    struct table tagged; /* of struct tagged, by offsets */
    struct table files;  /* of bool: whether each is public */
    struct {
        struct tagged **items; /* those that get facts */
        size_t count;
        size_t capacity;
    } queue;
};

/* ---- debug.c */

/* "" if it has none. */
const char *die_name(Dwarf_Die *die);

uint64_t die_number(Dwarf_Die *die, unsigned attribute, uint64_t otherwise);

/* Its DW_AT_const_value, which must be there. */
struct number die_constant(Dwarf_Die *die);

/* False for void. */
bool die_type(Dwarf_Die *out, Dwarf_Die *die);

/* The same without typedefs and qualifiers. */
bool die_bare_type(Dwarf_Die *out, Dwarf_Die *die);

/* 0 if it has none. */
uint64_t die_size(Dwarf_Die *type);

bool die_is_record(Dwarf_Die *die);
bool die_is_public(struct debug *debug, Dwarf_Die *die);

/* DW_ACCESS_public or one of its kin. */
uint64_t die_access(Dwarf_Die *die, Dwarf_Die *parent);

/* That of a type's entry, which is made if need be. */
struct tagged *debug_tagged(struct debug *debug, Dwarf_Die *die);

/* Has the type get its facts, once. */
void debug_queue(struct debug *debug, struct tagged *tagged);

/* ---- spelling.c. Each queues the types that it names, and `hint` names one that has no name. */

/* "struct", "union", "class" or "enum". */
const char *spell_kind(const struct debug *debug, Dwarf_Die *die);

/* "private, ", "protected, " or "". */
const char *spell_access(uint64_t access);

/* The type that the entry has. */
const char *spell_type_of(struct debug *debug, Dwarf_Die *die, const char *hint);

/* The same without its own const, as for a result. */
const char *spell_value_of(struct debug *debug, Dwarf_Die *die, const char *hint);

/* "(int, char *)" */
const char *spell_parameters(struct debug *debug, Dwarf_Die *function, const char *hint);

/* ---- records.c */

void add_record(struct debug *debug, struct tagged *record);

/* ---- classes.c */

void add_method(struct debug *debug, struct tagged *record, Dwarf_Die *method);
bool class_is_passed_by_address(Dwarf_Die *record);

#endif
