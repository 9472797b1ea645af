/* The facts of one struct, union, class or enum: its size, and where its members lie. */
#include <inttypes.h>
#include <string.h>

#include "debug_info.h"

struct layout {
    struct debug *debug;
    struct tagged *record;
    const char *kind;
    uint64_t alignment; /* the largest that was asked for */
};

/* Of a template. Only its layout counts, and only where another type or a function uses it. */
static bool is_instance(const struct tagged *record)
{
    return strchr(record->name + 1, '<');
}

static uint64_t larger(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

/* From the start of the record that has it. DWARF 4 counts from the top bit of a unit. */
static uint64_t bit_offset_of(const struct debug *debug, Dwarf_Die *member, uint64_t type_size)
{
    uint64_t start = 8 * die_number(member, DW_AT_data_member_location, 0);
    uint64_t from_top = die_number(member, DW_AT_bit_offset, 0);

    if (!dwarf_hasattr(member, DW_AT_bit_offset))
        return die_number(member, DW_AT_data_bit_offset, start);
    if (debug->is_big_endian)
        return start + from_top;
    return start + 8 * die_number(member, DW_AT_byte_size, type_size) - from_top -
           die_number(member, DW_AT_bit_size, 0);
}

/* Without the brackets of a name that a typedef gave. */
static const char *hint_within(const struct tagged *record, const char *member)
{
    semver_text name = text_of(record->name);

    name.length -= text_take(&name, "<");
    return arena_printf("%.*s.%s", TEXT_ARGS(name), member);
}

static void add_member(struct layout *layout, Dwarf_Die *member, uint64_t offset, uint64_t access)
{
    const char *name = die_name(member);
    const char *type = spell_type_of(layout->debug, member, hint_within(layout->record, name));
    Dwarf_Die bare;
    uint64_t size = die_bare_type(&bare, member) ? 8 * die_size(&bare) : 0;
    uint64_t width = die_number(member, DW_AT_bit_size, size);

    if (dwarf_tag(member) == DW_TAG_inheritance) {
        name =
            arena_printf("(%sbase %s)", dwarf_hasattr(member, DW_AT_virtuality) ? "virtual " : "",
                         type + strlen("class "));
    } else if (dwarf_hasattr(member, DW_AT_artificial)) {
        name = "(vtable)";
        type = "void *";
        access = DW_ACCESS_private;
    }
    add_fact(layout->debug->interface, layout->kind,
             arena_printf("%s.%s", layout->record->name, name),
             width == size && !(offset % 8)
                 ? arena_printf("%sat %" PRIu64 ", %" PRIu64 " bytes, %s", spell_access(access),
                                offset / 8, size / 8, type)
                 : arena_printf("%sat %" PRIu64 ".%" PRIu64 ", %" PRIu64 " bits, %s",
                                spell_access(access), offset / 8, offset % 8, width, type));
}

static void add_static_member(const struct layout *layout, Dwarf_Die *member, uint64_t access)
{
    struct interface *interface = layout->debug->interface;
    const char *name = arena_printf("%s::%s", layout->record->name, dwarf_diename(member));
    Dwarf_Die type;
    bool is_integer =
        die_bare_type(&type, member) && die_number(&type, DW_AT_encoding, 0) != DW_ATE_float &&
        die_number(member, DW_AT_const_value, 0) == die_number(member, DW_AT_const_value, 1);

    if (access != DW_ACCESS_private || unit_mentions(interface->unit, dwarf_diename(member)) > 1)
        add_linkable(interface, name);
    if (access == DW_ACCESS_private)
        return;
    if (dwarf_hasattr(member, DW_AT_const_value))
        add_fact(interface, "constant", name,
                 is_integer && !is_version(interface, name) ? number_text(die_constant(member))
                                                            : NULL);
    else
        add_fact(interface, "variable", name, spell_type_of(layout->debug, member, name));
}

/* One compiler repeats on a record what its members ask for, and the other does not. */
static void note_alignment(struct layout *layout, Dwarf_Die *member)
{
    Dwarf_Die at = *member;

    do
        layout->alignment = larger(layout->alignment, die_number(&at, DW_AT_alignment, 0));
    while (dwarf_tag(&at) != DW_TAG_pointer_type && die_type(&at, &at));
}

/* The members of an unnamed struct or union are those of the one around it. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void add_members(struct layout *layout, Dwarf_Die *parent, uint64_t start,
                        uint64_t outer_access)
{
    FOR_EACH_CHILD (child, parent) {
        uint64_t access = larger(outer_access, die_access(&child, parent));
        int tag = dwarf_tag(&child);
        Dwarf_Die type;

        if (tag == DW_TAG_subprogram) {
            if (!is_instance(layout->record))
                add_method(layout->debug, layout->record, &child);
        } else if (tag == DW_TAG_variable ||
                   (tag == DW_TAG_member && dwarf_hasattr(&child, DW_AT_declaration))) {
            if (!is_instance(layout->record))
                add_static_member(layout, &child, access);
        } else if ((tag == DW_TAG_member || tag == DW_TAG_inheritance) &&
                   die_bare_type(&type, &child)) {
            uint64_t offset = start + bit_offset_of(layout->debug, &child, die_size(&type));

            note_alignment(layout, &child);
            if (dwarf_diename(&child) || tag == DW_TAG_inheritance)
                add_member(layout, &child, offset, access);
            else if (die_is_record(&type))
                add_members(layout, &type, offset, access);
        }
    }
}

void add_record(struct debug *debug, struct tagged *record)
{
    Dwarf_Die *die = &record->die;
    struct layout layout = {debug, record, spell_kind(debug, die),
                            die_number(die, DW_AT_alignment, 0)};
    struct buffer value = {0};

    if (dwarf_hasattr(die, DW_AT_declaration) || record->is_private)
        return;
    if (!die_is_public(debug, die)) {
        add_fact(debug->interface, layout.kind, record->name, "foreign");
        return;
    }
    add_members(&layout, die, 0, DW_ACCESS_public);
    buffer_printf(&value, "%" PRIu64 " bytes", die_size(die));
    if (layout.alignment)
        buffer_printf(&value, ", aligned to %" PRIu64, layout.alignment);
    if (debug->interface->job->is_cxx && die_is_record(die) && class_is_passed_by_address(die))
        buffer_add_string(&value, ", passed by address");
    add_fact(debug->interface, layout.kind, record->name, arena_take_buffer(&value));
}
