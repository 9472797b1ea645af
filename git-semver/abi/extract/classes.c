/* What only C++ classes have: methods, vtables, and a way of being passed. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "debug_info.h"

static bool is_virtual(Dwarf_Die *die)
{
    return die_number(die, DW_AT_virtuality, 0) != 0;
}

static bool is_const(Dwarf_Die *method)
{
    Dwarf_Die at;

    if (dwarf_child(method, &at) || !dwarf_hasattr(&at, DW_AT_artificial) ||
        !die_bare_type(&at, &at))
        return false;
    return die_type(&at, &at) && dwarf_tag(&at) == DW_TAG_const_type;
}

/* "size(int) const" */
static const char *signature_in_class(struct debug *debug, Dwarf_Die *method)
{
    return arena_printf("%s%s%s%s", die_name(method),
                        spell_parameters(debug, method, die_name(method)),
                        is_const(method) ? " const" : "",
                        dwarf_hasattr(method, DW_AT_rvalue_reference) ? " &&" : "");
}

/* The base whose vtable the class goes on with: the first that has one. */
static bool find_primary_base(Dwarf_Die *out, Dwarf_Die *record)
{
    Dwarf_Die base;

    FOR_EACH_CHILD (child, record) {
        if (dwarf_tag(&child) == DW_TAG_inheritance && die_bare_type(&base, &child) &&
            dwarf_hasattr(&base, DW_AT_containing_type)) {
            *out = base;
            return true;
        }
    }
    return false;
}

/* Whether it only fills a slot that the class inherits. */
static bool overrides(struct debug *debug, Dwarf_Die *record, Dwarf_Die *method)
{
    bool is_destructor = *die_name(method) == '~';

    for (Dwarf_Die base = *record; find_primary_base(&base, &base);) {
        FOR_EACH_CHILD (child, &base) {
            if (dwarf_tag(&child) != DW_TAG_subprogram || !is_virtual(&child))
                continue;
            if (is_destructor ? *die_name(&child) == '~'
                              : !strcmp(die_name(&child), die_name(method)) &&
                                    !strcmp(signature_in_class(debug, &child),
                                            signature_in_class(debug, method)))
                return true;
        }
    }
    return false;
}

/* Neither compiler tells the true slot of a destructor. The slots after it show where it is. */
static const char *binding_of(struct debug *debug, Dwarf_Die *record, Dwarf_Die *method)
{
    Dwarf_Attribute location;
    Dwarf_Op *operations = NULL;
    size_t count = 0;
    Dwarf_Die first;

    if (!is_virtual(method))
        return dwarf_child(method, &first) || !dwarf_hasattr(&first, DW_AT_artificial) ? "static, "
                                                                                       : "";
    if (overrides(debug, record, method))
        return "override, ";
    if (*die_name(method) == '~' || !dwarf_attr(method, DW_AT_vtable_elem_location, &location) ||
        dwarf_getlocation(&location, &operations, &count) || count != 1)
        return "virtual, ";
    return arena_printf("virtual %" PRIu64 ", ", (uint64_t)operations->number);
}

/* Programs call a private method only through inline code. In a declaration, a type comes before
 * the name. */
static bool is_called_inline(const struct debug *debug, Dwarf_Die *record, const char *name)
{
    const struct tokens *code = &debug->interface->unit->code;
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

void add_method(struct debug *debug, struct tagged *record, Dwarf_Die *method)
{
    const char *name = die_name(method);
    uint64_t access = die_access(method, &record->die);
    bool is_hidden = access == DW_ACCESS_private && !is_virtual(method);

    if (!*name || dwarf_hasattr(method, DW_AT_artificial) || dwarf_hasattr(method, DW_AT_deleted) ||
        (die_number(method, DW_AT_defaulted, 0) == DW_DEFAULTED_in_class && !is_virtual(method)) ||
        (!is_operator(name) && strchr(name, '<')))
        return;
    if (!is_hidden || is_called_inline(debug, &record->die, name))
        add_linkable(debug->interface,
                     arena_printf("%s::%s", record->name, is_operator(name) ? "operator" : name));
    if (!is_hidden)
        add_fact(debug->interface, "method",
                 arena_printf("%s::%s", record->name, signature_in_class(debug, method)),
                 arena_printf("%s%s%s", spell_access(access),
                              binding_of(debug, &record->die, method),
                              spell_value_of(debug, method, name)));
}

/* A destructor, or a constructor that takes just a reference to its own class. */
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
    return die_bare_type(&at, &at) &&
           (dwarf_tag(&at) == DW_TAG_reference_type ||
            dwarf_tag(&at) == DW_TAG_rvalue_reference_type) &&
           die_bare_type(&at, &at) && dwarf_dieoffset(&at) == dwarf_dieoffset(record);
}

/* Clang says so. For GCC it follows from the members, as deep as they nest. */
/* NOLINTNEXTLINE(misc-no-recursion) */
bool class_is_passed_by_address(Dwarf_Die *record)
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
        while (die_bare_type(&type, &type) && dwarf_tag(&type) == DW_TAG_array_type)
            continue;
        if (die_is_record(&type) && class_is_passed_by_address(&type))
            return true;
    }
    return false;
}
