/* The facts of one struct, union, class or enum. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "type_format.h"
#include "unstable_constants.h"

/* ---- C++ methods, vtables and calling conventions -------------------------------------------- */

static bool is_virtual(Dwarf_Die *die)
{
    return die_number(die, DW_AT_virtuality, 0) != 0;
}

static bool is_const(Dwarf_Die *method)
{
    Dwarf_Die at;

    if (dwarf_child(method, &at) || !dwarf_hasattr(&at, DW_AT_artificial) ||
        !die_unqualified_type(&at, &at))
        return false;
    return die_type(&at, &at) && dwarf_tag(&at) == DW_TAG_const_type;
}

/* Returns a method's name with its parameters and qualifiers, as in "size(int) const". */
static const char *signature_in_class(struct debug_info *info, Dwarf_Die *method)
{
    return arena_printf("%s%s%s%s", die_name(method),
                        format_parameters(info, method, die_name(method)),
                        is_const(method) ? " const" : "",
                        dwarf_hasattr(method, DW_AT_rvalue_reference) ? " &&" : "");
}

/* Finds the base class whose vtable this class extends: the first that has one. */
static bool find_primary_base(Dwarf_Die *out, Dwarf_Die *record)
{
    Dwarf_Die base;

    FOR_EACH_CHILD (child, record) {
        if (dwarf_tag(&child) == DW_TAG_inheritance && die_unqualified_type(&base, &child) &&
            dwarf_hasattr(&base, DW_AT_containing_type)) {
            *out = base;
            return true;
        }
    }
    return false;
}

/* Whether the method only fills a vtable slot that the class inherits. */
static bool overrides(struct debug_info *info, Dwarf_Die *record, Dwarf_Die *method)
{
    bool is_destructor = *die_name(method) == '~';

    for (Dwarf_Die base = *record; find_primary_base(&base, &base);) {
        FOR_EACH_CHILD (child, &base) {
            if (dwarf_tag(&child) != DW_TAG_subprogram || !is_virtual(&child))
                continue;
            if (is_destructor ? *die_name(&child) == '~'
                              : !strcmp(die_name(&child), die_name(method)) &&
                                    !strcmp(signature_in_class(info, &child),
                                            signature_in_class(info, method)))
                return true;
        }
    }
    return false;
}

/*
 * Neither GCC nor Clang records a destructor's true vtable slot. The later slots show where it is.
 */
static const char *binding_of(struct debug_info *info, Dwarf_Die *record, Dwarf_Die *method)
{
    Dwarf_Attribute location;
    Dwarf_Op *operations = NULL;
    size_t count = 0;
    Dwarf_Die first;

    if (!is_virtual(method))
        return dwarf_child(method, &first) || !dwarf_hasattr(&first, DW_AT_artificial) ? "static, "
                                                                                       : "";
    if (overrides(info, record, method))
        return "override, ";
    if (*die_name(method) == '~' || !dwarf_attr(method, DW_AT_vtable_elem_location, &location) ||
        dwarf_getlocation(&location, &operations, &count) || count != 1)
        return "virtual, ";
    return arena_printf("virtual %" PRIu64 ", ", (uint64_t)operations->number);
}

/* Programs call a private method only through inline code. In a declaration, a type comes before
 * the name. */
static bool is_called_inline(const struct debug_info *info, Dwarf_Die *record, const char *name)
{
    const struct tokens *code = &info->collector->preprocessed->code;
    bool is_constructor = !strcmp(name, die_name(record));

    for (size_t i = 1; i + 1 < code->count; i++) {
        semver_text before = code->items[i - 1];

        if (!text_is(code->items[i + 1], "(") || !text_is(code->items[i], name))
            continue;
        if (token_is_one_of(before, "return new = ( ,") ||
            (!is_constructor &&
             (text_is(before, "else") ||
              !(token_is_word(before) || token_is_one_of(before, "* & && > >>")))))
            return true;
    }
    return false;
}

static bool is_operator(const char *name)
{
    size_t length = strlen("operator");

    return !strncmp(name, "operator", length) && !isalnum((unsigned char)name[length]) &&
           name[length] != '_';
}

static void add_method(struct debug_info *info, struct tagged_type *record, Dwarf_Die *method)
{
    const char *name = die_name(method);
    uint64_t access = die_access(method, &record->die);
    bool is_hidden = access == DW_ACCESS_private && !is_virtual(method);

    if (!*name || dwarf_hasattr(method, DW_AT_artificial) || dwarf_hasattr(method, DW_AT_deleted) ||
        (die_number(method, DW_AT_defaulted, 0) == DW_DEFAULTED_in_class && !is_virtual(method)) ||
        (!is_operator(name) && strchr(name, '<')))
        return;
    if (!is_hidden || is_called_inline(info, &record->die, name))
        collector_add_linkable(
            info->collector,
            arena_printf("%s::%s", record->name, is_operator(name) ? "operator" : name));
    if (!is_hidden)
        collector_add_fact(info->collector, "method",
                           arena_printf("%s::%s", record->name, signature_in_class(info, method)),
                           arena_printf("%s%s%s", format_access(access),
                                        binding_of(info, &record->die, method),
                                        format_result_type(info, method, name)));
}

/* Whether the method is a destructor, or a copy or move constructor. */
static bool copies_or_destroys(Dwarf_Die *record, Dwarf_Die *method)
{
    size_t length = strcspn(die_name(record), "<");
    Dwarf_Die at;

    if (*die_name(method) == '~')
        return true;
    if (strlen(die_name(method)) != length ||
        strncmp(die_name(method), die_name(record), length) != 0 || dwarf_child(method, &at) ||
        dwarf_siblingof(&at, &at) || !dwarf_siblingof(&at, &(Dwarf_Die){0}))
        return false;
    return die_unqualified_type(&at, &at) &&
           (dwarf_tag(&at) == DW_TAG_reference_type ||
            dwarf_tag(&at) == DW_TAG_rvalue_reference_type) &&
           die_unqualified_type(&at, &at) && dwarf_dieoffset(&at) == dwarf_dieoffset(record);
}

/* Clang records the calling convention. For GCC it is derived from the members, recursively. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool class_is_passed_by_address(Dwarf_Die *record)
{
    if (dwarf_hasattr(record, DW_AT_calling_convention))
        return die_number(record, DW_AT_calling_convention, 0) == DW_CC_pass_by_reference;
    FOR_EACH_CHILD (child, record) {
        int tag = dwarf_tag(&child);
        Dwarf_Die type = child;

        if (is_virtual(&child) ||
            (tag == DW_TAG_subprogram && !dwarf_hasattr(&child, DW_AT_artificial) &&
             !dwarf_hasattr(&child, DW_AT_deleted) &&
             die_number(&child, DW_AT_defaulted, 0) != DW_DEFAULTED_in_class &&
             copies_or_destroys(record, &child)))
            return true;
        if ((tag != DW_TAG_member && tag != DW_TAG_inheritance) ||
            dwarf_hasattr(&child, DW_AT_declaration))
            continue;
        while (die_unqualified_type(&type, &type) && dwarf_tag(&type) == DW_TAG_array_type)
            continue;
        if (die_is_record(&type) && class_is_passed_by_address(&type))
            return true;
    }
    return false;
}

/* ---- Sizes and members ----------------------------------------------------------------------- */

struct layout {
    struct debug_info *info;
    struct tagged_type *record;
    const char *kind;
    uint64_t alignment; /* the largest explicit alignment, or 0 */
};

/* Only the layout of a template's instance counts, and only if a type or function uses it. */
static bool is_template_instance(const struct tagged_type *record)
{
    return strchr(record->name + 1, '<');
}

static uint64_t larger(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

/* Returns a member's offset in bits. DWARF 4 counts from the top bit of a storage unit. */
static uint64_t bit_offset_of(const struct debug_info *info, Dwarf_Die *member, uint64_t type_size)
{
    uint64_t start = 8 * die_number(member, DW_AT_data_member_location, 0);
    uint64_t from_top = die_number(member, DW_AT_bit_offset, 0);

    if (!dwarf_hasattr(member, DW_AT_bit_offset))
        return die_number(member, DW_AT_data_bit_offset, start);
    if (info->is_big_endian)
        return start + from_top;
    return start + 8 * die_number(member, DW_AT_byte_size, type_size) - from_top -
           die_number(member, DW_AT_bit_size, 0);
}

/* Returns "record.member", which names the member's type if that has no tag. */
static const char *member_type_name(const struct tagged_type *record, const char *member)
{
    semver_text name = text_of(record->name);

    name.length -= text_take(&name, "<");
    return arena_printf("%.*s.%s", TEXT_ARGS(name), member);
}

static void add_member(struct layout *layout, Dwarf_Die *member, uint64_t offset, uint64_t access)
{
    const char *name = die_name(member);
    const char *type = format_type(layout->info, member, member_type_name(layout->record, name));
    Dwarf_Die bare;
    uint64_t size = die_unqualified_type(&bare, member) ? 8 * die_size(&bare) : 0;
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
    collector_add_fact(
        layout->info->collector, layout->kind, arena_printf("%s.%s", layout->record->name, name),
        width == size && !(offset % 8)
            ? arena_printf("%sat %" PRIu64 ", %" PRIu64 " bytes, %s", format_access(access),
                           offset / 8, size / 8, type)
            : arena_printf("%sat %" PRIu64 ".%" PRIu64 ", %" PRIu64 " bits, %s",
                           format_access(access), offset / 8, offset % 8, width, type));
}

static void add_static_member(const struct layout *layout, Dwarf_Die *member, uint64_t access)
{
    struct collector *collector = layout->info->collector;
    const char *name = arena_printf("%s::%s", layout->record->name, dwarf_diename(member));
    Dwarf_Die type;
    bool is_integer =
        die_unqualified_type(&type, member) &&
        die_number(&type, DW_AT_encoding, 0) != DW_ATE_float &&
        die_number(member, DW_AT_const_value, 0) == die_number(member, DW_AT_const_value, 1);

    if (access != DW_ACCESS_private ||
        preprocessed_count_token(collector->preprocessed, dwarf_diename(member)) > 1)
        collector_add_linkable(collector, name);
    if (access == DW_ACCESS_private)
        return;
    if (dwarf_hasattr(member, DW_AT_const_value))
        collector_add_fact(collector, "constant", name,
                           is_integer && !is_version_constant(collector, name)
                               ? number_text(die_constant(member))
                               : NULL);
    else
        collector_add_fact(collector, "variable", name, format_type(layout->info, member, name));
}

/* GCC and Clang differ on whether a record repeats its members' alignment, so take the largest. */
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
            if (!is_template_instance(layout->record))
                add_method(layout->info, layout->record, &child);
        } else if (tag == DW_TAG_variable ||
                   (tag == DW_TAG_member && dwarf_hasattr(&child, DW_AT_declaration))) {
            if (!is_template_instance(layout->record))
                add_static_member(layout, &child, access);
        } else if ((tag == DW_TAG_member || tag == DW_TAG_inheritance) &&
                   die_unqualified_type(&type, &child)) {
            uint64_t offset = start + bit_offset_of(layout->info, &child, die_size(&type));

            note_alignment(layout, &child);
            if (dwarf_diename(&child) || tag == DW_TAG_inheritance)
                add_member(layout, &child, offset, access);
            else if (die_is_record(&type))
                add_members(layout, &type, offset, access);
        }
    }
}

void collect_record(struct debug_info *info, struct tagged_type *record)
{
    Dwarf_Die *die = &record->die;
    struct layout layout = {info, record, format_type_keyword(info, die),
                            die_number(die, DW_AT_alignment, 0)};
    struct buffer value = {0};

    if (dwarf_hasattr(die, DW_AT_declaration) || record->is_private)
        return;
    if (!die_is_public(info, die)) {
        collector_add_fact(info->collector, layout.kind, record->name, "foreign");
        return;
    }
    add_members(&layout, die, 0, DW_ACCESS_public);
    buffer_printf(&value, "%" PRIu64 " bytes", die_size(die));
    if (layout.alignment)
        buffer_printf(&value, ", aligned to %" PRIu64, layout.alignment);
    if (info->collector->options->is_cxx && die_is_record(die) && class_is_passed_by_address(die))
        buffer_add_string(&value, ", passed by address");
    collector_add_fact(info->collector, layout.kind, record->name, arena_take_buffer(&value));
}
