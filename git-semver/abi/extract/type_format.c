/* Types as a dump spells them, the same whichever compiler described them. */
#include <inttypes.h>
#include <string.h>

#include "debug_info.h"

enum {
    CONST = 1,
    VOLATILE = 2,
    ATOMIC = 4,
};

struct speller {
    struct debug *debug;
    const char *hint;
    struct buffer text;
};

const char *spell_kind(const struct debug *debug, Dwarf_Die *die)
{
    if (dwarf_tag(die) == DW_TAG_enumeration_type)
        return "enum";
    if (dwarf_tag(die) == DW_TAG_union_type)
        return "union";
    return debug->interface->job->is_cxx ? "class" : "struct";
}

const char *spell_access(uint64_t access)
{
    return access == DW_ACCESS_private     ? "private, "
           : access == DW_ACCESS_protected ? "protected, "
                                           : "";
}

/* By its size and sign, since `long` and `long long` are the same where they are as long. */
static const char *spell_base(Dwarf_Die *type)
{
    const char *name = die_name(type);
    uint64_t encoding = die_number(type, DW_AT_encoding, 0);
    uint64_t size = die_size(type);
    bool is_signed = encoding == DW_ATE_signed || encoding == DW_ATE_signed_char;

    if (encoding == DW_ATE_boolean)
        return "bool";
    if (encoding == DW_ATE_complex_float)
        return arena_printf("complex%" PRIu64, 8 * size);
    if (encoding == DW_ATE_float)
        return size == 4             ? "float"
               : size == 8           ? "double"
               : strstr(name, "128") ? "__float128"
                                     : name;
    if (!strcmp(name, "char") || strstr(name, "_t"))
        return name;
    if (size == 1)
        return is_signed ? "signed char" : "unsigned char";
    if (size == 2)
        return is_signed ? "short" : "unsigned short";
    if (size == 4)
        return is_signed ? "int" : "unsigned";
    return arena_printf("%sint%" PRIu64 "_t", is_signed ? "" : "u", 8 * size);
}

static const char *spell_tagged(struct speller *speller, Dwarf_Die *type)
{
    struct tagged *tagged = debug_tagged(speller->debug, type);

    if (tagged->name && strstr(tagged->name, "__va_list"))
        return "va_list";
    if (!tagged->name)
        tagged->name = arena_printf("<%s>", speller->hint);
    debug_queue(speller->debug, tagged);
    return arena_printf("%s %s", spell_kind(speller->debug, type), tagged->name);
}

static void add_qualifiers(struct speller *speller, unsigned qualifiers, bool is_after)
{
    static const char *const words[] = {"const", "volatile", "_Atomic"};

    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (qualifiers >> i & 1)
            buffer_printf(&speller->text, is_after ? " %s" : "%s ", words[i]);
}

static void add_lengths(struct speller *speller, Dwarf_Die *array)
{
    FOR_EACH_CHILD (range, array) {
        uint64_t length =
            die_number(&range, DW_AT_count, die_number(&range, DW_AT_upper_bound, UINT64_MAX) + 1);

        if (length && length != UINT64_MAX)
            buffer_printf(&speller->text, "[%" PRIu64 "]", length);
        else
            buffer_add_string(&speller->text, "[]");
    }
    if (dwarf_hasattr(array, DW_AT_GNU_vector))
        buffer_add_string(&speller->text, " vector");
}

/* Leads past typedefs and qualifiers, and collects those. False for void. */
static bool peel(Dwarf_Die *type, unsigned *qualifiers, Dwarf_Die *die)
{
    for (bool exists = die_type(type, die); exists; exists = die_type(type, type)) {
        int tag = dwarf_tag(type);

        *qualifiers |= tag == DW_TAG_const_type      ? CONST
                       : tag == DW_TAG_volatile_type ? VOLATILE
                       : tag == DW_TAG_atomic_type   ? ATOMIC
                                                     : 0U;
        if (tag != DW_TAG_typedef && tag != DW_TAG_const_type && tag != DW_TAG_volatile_type &&
            tag != DW_TAG_restrict_type && tag != DW_TAG_atomic_type)
            return true;
    }
    return false;
}

/* NOLINTBEGIN(misc-no-recursion): as deep as a type is, since a record is only named */

static void add_type_of(struct speller *speller, Dwarf_Die *die, unsigned qualifiers,
                        unsigned wanted);

static void add_parameters(struct speller *speller, Dwarf_Die *function)
{
    size_t count = 0;

    buffer_add_char(&speller->text, '(');
    FOR_EACH_CHILD (parameter, function) {
        if (dwarf_tag(&parameter) == DW_TAG_formal_parameter &&
            !dwarf_hasattr(&parameter, DW_AT_artificial)) {
            buffer_add_string(&speller->text, count++ ? ", " : "");
            add_type_of(speller, &parameter, 0, 0);
        } else if (dwarf_tag(&parameter) == DW_TAG_unspecified_parameters && count) {
            buffer_add_string(&speller->text, ", ...");
        }
    }
    buffer_add_char(&speller->text, ')');
}

/* An array of arrays is one entry or several, and its const may stand on any of them. */
static void add_array(struct speller *speller, Dwarf_Die *array, unsigned qualifiers)
{
    Dwarf_Die innermost = *array;

    for (Dwarf_Die element;
         peel(&element, &qualifiers, &innermost) && dwarf_tag(&element) == DW_TAG_array_type;)
        innermost = element;
    add_type_of(speller, &innermost, qualifiers, ~0U);
    for (Dwarf_Die at = *array;
         add_lengths(speller, &at), dwarf_dieoffset(&at) != dwarf_dieoffset(&innermost);)
        peel(&at, &qualifiers, &at);
}

/* `wanted` masks the qualifiers of the type itself. */
static void add_type_of(struct speller *speller, Dwarf_Die *die, unsigned qualifiers,
                        unsigned wanted)
{
    Dwarf_Die type;
    int tag = peel(&type, &qualifiers, die) ? dwarf_tag(&type) : 0;

    qualifiers &= wanted;
    if (tag == DW_TAG_array_type) {
        add_array(speller, &type, qualifiers);
    } else if (tag == DW_TAG_subroutine_type) {
        add_type_of(speller, &type, 0, 0);
        add_parameters(speller, &type);
    } else if (tag == DW_TAG_pointer_type || tag == DW_TAG_reference_type ||
               tag == DW_TAG_rvalue_reference_type || tag == DW_TAG_ptr_to_member_type) {
        add_type_of(speller, &type, 0, ~0U);
        buffer_printf(&speller->text, "%s%s",
                      speller->text.data[speller->text.length - 1] == '*' ? "" : " ",
                      tag == DW_TAG_pointer_type            ? "*"
                      : tag == DW_TAG_reference_type        ? "&"
                      : tag == DW_TAG_rvalue_reference_type ? "&&"
                                                            : "::*");
        add_qualifiers(speller, qualifiers, true);
    } else {
        add_qualifiers(speller, qualifiers, false);
        if (!tag || tag == DW_TAG_unspecified_type)
            buffer_add_string(&speller->text, !tag                              ? "void"
                                              : strstr(die_name(&type), "auto") ? "auto"
                                                                                : "nullptr_t");
        else
            buffer_add_string(&speller->text, tag == DW_TAG_base_type
                                                  ? spell_base(&type)
                                                  : spell_tagged(speller, &type));
    }
}

/* NOLINTEND(misc-no-recursion) */

const char *spell_type_of(struct debug *debug, Dwarf_Die *die, const char *hint)
{
    struct speller speller = {debug, hint, {0}};

    add_type_of(&speller, die, 0, ~0U);
    return arena_take_buffer(&speller.text);
}

const char *spell_value_of(struct debug *debug, Dwarf_Die *die, const char *hint)
{
    struct speller speller = {debug, hint, {0}};

    add_type_of(&speller, die, 0, 0);
    return arena_take_buffer(&speller.text);
}

const char *spell_parameters(struct debug *debug, Dwarf_Die *function, const char *hint)
{
    struct speller speller = {debug, hint, {0}};

    add_parameters(&speller, function);
    return arena_take_buffer(&speller.text);
}
