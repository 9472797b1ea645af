#include "debug_info.h"

const char *die_name(Dwarf_Die *die)
{
    const char *name = dwarf_diename(die);

    return name ? name : "";
}

uint64_t die_number(Dwarf_Die *die, unsigned attribute, uint64_t otherwise)
{
    Dwarf_Attribute found;
    Dwarf_Word number = 0;

    return dwarf_attr(die, attribute, &found) && !dwarf_formudata(&found, &number) ? number
                                                                                   : otherwise;
}

/* Both compilers write a negative number in a signed form, and any other in an unsigned one. */
struct number die_constant(Dwarf_Die *die)
{
    Dwarf_Attribute found;
    unsigned form = dwarf_whatform(dwarf_attr(die, DW_AT_const_value, &found));
    uint64_t bits = die_number(die, DW_AT_const_value, 0);
    bool is_negative = (form == DW_FORM_sdata || form == DW_FORM_implicit_const) && bits >> 63;
    struct number as_int = number_of(bits, INT_TYPE);

    if (as_int.bits == bits && (is_negative || !(bits >> 63)))
        return as_int;
    return number_of(bits, (struct integer_type){bits <= UINT32_MAX ? 4 : 8, is_negative});
}

bool die_type(Dwarf_Die *out, Dwarf_Die *die)
{
    Dwarf_Attribute found;

    return dwarf_attr(die, DW_AT_type, &found) && dwarf_formref_die(&found, out);
}

bool die_unqualified_type(Dwarf_Die *out, Dwarf_Die *die)
{
    return die_type(out, die) && !dwarf_peel_type(out, out);
}

uint64_t die_size(Dwarf_Die *type)
{
    Dwarf_Word size = 0;

    return dwarf_aggregate_size(type, &size) ? 0 : size;
}

bool die_is_record(Dwarf_Die *die)
{
    int tag = dwarf_tag(die);

    return tag == DW_TAG_structure_type || tag == DW_TAG_union_type || tag == DW_TAG_class_type;
}

bool die_is_public(struct debug_info *info, Dwarf_Die *die)
{
    const char *file = dwarf_decl_file(die);
    bool *is_public = file ? table_get(&info->files, text_of(file)) : NULL;

    if (file && !is_public) {
        is_public = arena_alloc(1, sizeof *is_public);
        *is_public = preprocessed_file_is_public(info->collector->preprocessed, file);
        table_set(&info->files, text_of(file), is_public);
    }
    return is_public && *is_public;
}

uint64_t die_access(Dwarf_Die *die, Dwarf_Die *parent)
{
    return die_number(die, DW_AT_accessibility,
                      dwarf_tag(parent) == DW_TAG_class_type ? DW_ACCESS_private
                                                             : DW_ACCESS_public);
}

struct tagged_type *debug_info_get_type(struct debug_info *info, Dwarf_Die *die)
{
    Dwarf_Off offset = dwarf_dieoffset(die);
    semver_text key = TABLE_KEY(offset);
    struct tagged_type *tagged = table_get(&info->tagged, key);

    if (!tagged) {
        tagged = arena_alloc(1, sizeof *tagged);
        *tagged = (struct tagged_type){.die = *die, .scope = "", .name = dwarf_diename(die)};
        table_set(&info->tagged, (semver_text){arena_copy(key), key.length}, tagged);
    }
    return tagged;
}

void debug_info_queue_type(struct debug_info *info, struct tagged_type *tagged)
{
    if (!tagged->is_queued)
        ARENA_PUSH(&info->queue, tagged);
    tagged->is_queued = true;
}
