#include "type_format.h"

#include <inttypes.h>
#include <string.h>

enum {
    CONST = 1,
    VOLATILE = 2,
    ATOMIC = 4,
};

struct formatter {
    struct debug_info *info;
    const char *fallback_name;
    struct buffer text;
};

const char *format_type_keyword(const struct debug_info *info, Dwarf_Die *die)
{
    if (dwarf_tag(die) == DW_TAG_enumeration_type)
        return "enum";
    if (dwarf_tag(die) == DW_TAG_union_type)
        return "union";
    return info->collector->options->is_cxx ? "class" : "struct";
}

const char *format_access(uint64_t access)
{
    return access == DW_ACCESS_private     ? "private, "
           : access == DW_ACCESS_protected ? "protected, "
                                           : "";
}

/* Names a base type by size and sign, since `long` and `long long` of one size are compatible. */
static const char *base_type_name(Dwarf_Die *type)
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

static const char *tagged_type_name(struct formatter *formatter, Dwarf_Die *type)
{
    struct tagged_type *tagged = debug_info_get_type(formatter->info, type);

    if (tagged->name && strstr(tagged->name, "__va_list"))
        return "va_list";
    if (!tagged->name)
        tagged->name = arena_printf("<%s>", formatter->fallback_name);
    debug_info_queue_type(formatter->info, tagged);
    return arena_printf("%s %s", format_type_keyword(formatter->info, type), tagged->name);
}

static void add_qualifiers(struct formatter *formatter, unsigned qualifiers, bool is_after)
{
    static const char *const words[] = {"const", "volatile", "_Atomic"};

    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (qualifiers >> i & 1)
            buffer_printf(&formatter->text, is_after ? " %s" : "%s ", words[i]);
}

static void add_lengths(struct formatter *formatter, Dwarf_Die *array)
{
    FOR_EACH_CHILD (range, array) {
        uint64_t length =
            die_number(&range, DW_AT_count, die_number(&range, DW_AT_upper_bound, UINT64_MAX) + 1);

        if (length && length != UINT64_MAX)
            buffer_printf(&formatter->text, "[%" PRIu64 "]", length);
        else
            buffer_add_string(&formatter->text, "[]");
    }
    if (dwarf_hasattr(array, DW_AT_GNU_vector))
        buffer_add_string(&formatter->text, " vector");
}

/* Finds the entry's type beneath typedefs and qualifiers, and collects those. False for void. */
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

static void add_type_of(struct formatter *formatter, Dwarf_Die *die, unsigned qualifiers,
                        unsigned wanted);

static void add_parameters(struct formatter *formatter, Dwarf_Die *function)
{
    size_t count = 0;

    buffer_add_char(&formatter->text, '(');
    FOR_EACH_CHILD (parameter, function) {
        if (dwarf_tag(&parameter) == DW_TAG_formal_parameter &&
            !dwarf_hasattr(&parameter, DW_AT_artificial)) {
            buffer_add_string(&formatter->text, count++ ? ", " : "");
            add_type_of(formatter, &parameter, 0, 0);
        } else if (dwarf_tag(&parameter) == DW_TAG_unspecified_parameters && count) {
            buffer_add_string(&formatter->text, ", ...");
        }
    }
    buffer_add_char(&formatter->text, ')');
}

/* An array of arrays is one entry or several, and its const may stand on any of them. */
static void add_array(struct formatter *formatter, Dwarf_Die *array, unsigned qualifiers)
{
    Dwarf_Die innermost = *array;

    for (Dwarf_Die element;
         peel(&element, &qualifiers, &innermost) && dwarf_tag(&element) == DW_TAG_array_type;)
        innermost = element;
    add_type_of(formatter, &innermost, qualifiers, ~0U);
    for (Dwarf_Die at = *array;
         add_lengths(formatter, &at), dwarf_dieoffset(&at) != dwarf_dieoffset(&innermost);)
        peel(&at, &qualifiers, &at);
}

/* `wanted` masks the qualifiers of the type itself. */
static void add_type_of(struct formatter *formatter, Dwarf_Die *die, unsigned qualifiers,
                        unsigned wanted)
{
    Dwarf_Die type;
    int tag = peel(&type, &qualifiers, die) ? dwarf_tag(&type) : 0;

    qualifiers &= wanted;
    if (tag == DW_TAG_array_type) {
        add_array(formatter, &type, qualifiers);
    } else if (tag == DW_TAG_subroutine_type) {
        add_type_of(formatter, &type, 0, 0);
        add_parameters(formatter, &type);
    } else if (tag == DW_TAG_pointer_type || tag == DW_TAG_reference_type ||
               tag == DW_TAG_rvalue_reference_type || tag == DW_TAG_ptr_to_member_type) {
        add_type_of(formatter, &type, 0, ~0U);
        buffer_printf(&formatter->text, "%s%s",
                      formatter->text.data[formatter->text.length - 1] == '*' ? "" : " ",
                      tag == DW_TAG_pointer_type            ? "*"
                      : tag == DW_TAG_reference_type        ? "&"
                      : tag == DW_TAG_rvalue_reference_type ? "&&"
                                                            : "::*");
        add_qualifiers(formatter, qualifiers, true);
    } else {
        add_qualifiers(formatter, qualifiers, false);
        if (!tag || tag == DW_TAG_unspecified_type)
            buffer_add_string(&formatter->text, !tag                              ? "void"
                                                : strstr(die_name(&type), "auto") ? "auto"
                                                                                  : "nullptr_t");
        else
            buffer_add_string(&formatter->text, tag == DW_TAG_base_type
                                                    ? base_type_name(&type)
                                                    : tagged_type_name(formatter, &type));
    }
}

/* NOLINTEND(misc-no-recursion) */

const char *format_type(struct debug_info *info, Dwarf_Die *die, const char *fallback_name)
{
    struct formatter formatter = {info, fallback_name, {0}};

    add_type_of(&formatter, die, 0, ~0U);
    return arena_take_buffer(&formatter.text);
}

const char *format_result_type(struct debug_info *info, Dwarf_Die *die, const char *fallback_name)
{
    struct formatter formatter = {info, fallback_name, {0}};

    add_type_of(&formatter, die, 0, 0);
    return arena_take_buffer(&formatter.text);
}

const char *format_parameters(struct debug_info *info, Dwarf_Die *function,
                              const char *fallback_name)
{
    struct formatter formatter = {info, fallback_name, {0}};

    add_parameters(&formatter, function);
    return arena_take_buffer(&formatter.text);
}
