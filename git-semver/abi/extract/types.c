/* Walks the debug information of the headers, for their types, enumerators and declarations. */
#include <elfutils/libdwfl.h>
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "debug_info.h"
#include "machine.h"
#include "unstable_constants.h"

/* A typedef, an enum, a record or a probe, with the namespaces and classes around it. */
struct entry {
    Dwarf_Die die;
    const char *scope;
    bool is_private;
};

struct entries {
    struct entry *items;
    size_t count;
    size_t capacity;
};

static const char *qualified(const struct entry *entry, const char *name)
{
    return *entry->scope ? arena_printf("%s%s", entry->scope, name) : name;
}

/* GCC puts the definition of a nested class outside, and refers to its declaration. */
static void name_tagged(struct debug *debug, struct entry *entry)
{
    struct tagged *tagged = debug_tagged(debug, &entry->die);
    Dwarf_Attribute attribute;
    Dwarf_Die declaration;

    if (dwarf_attr(&entry->die, DW_AT_specification, &attribute) &&
        dwarf_formref_die(&attribute, &declaration)) {
        entry->scope = debug_tagged(debug, &declaration)->scope;
        entry->is_private = debug_tagged(debug, &declaration)->is_private;
    }
    tagged->scope = entry->scope;
    tagged->is_private = entry->is_private;
    if (dwarf_diename(&entry->die))
        tagged->name = qualified(entry, dwarf_diename(&entry->die));
}

/* Clang before 15 does not say, and listing a private type beats missing a public one. */
static bool is_private_type(const struct debug *debug, Dwarf_Die *type, Dwarf_Die *parent)
{
    return die_access(type, parent) == DW_ACCESS_private &&
           (dwarf_hasattr(type, DW_AT_accessibility) ||
            !unit_defines(debug->interface->unit, "__clang__"));
}

/* Adds the children of the entry at `index`, which the caller will come to in turn. */
static void open_entry(struct entries *entries, struct debug *debug, size_t index)
{
    struct entry *entry = &entries->items[index];
    const char *name = dwarf_diename(&entry->die);
    int tag = dwarf_tag(&entry->die);
    bool is_record = die_is_record(&entry->die);

    if (is_record || tag == DW_TAG_enumeration_type)
        name_tagged(debug, entry);
    if (!is_record && tag != DW_TAG_compile_unit && !(tag == DW_TAG_namespace && name))
        return;

    struct entry parent = *entry;
    if (name && tag != DW_TAG_compile_unit && debug->interface->job->is_cxx)
        parent.scope = arena_printf("%s%s::", parent.scope, name);
    FOR_EACH_CHILD (child, &parent.die) {
        tag = dwarf_tag(&child);
        if (die_is_record(&child) || tag == DW_TAG_enumeration_type || tag == DW_TAG_typedef ||
            tag == DW_TAG_namespace || tag == DW_TAG_variable)
            PUSH(entries, ((struct entry){child, parent.scope,
                                          parent.is_private ||
                                              is_private_type(debug, &child, &parent.die)}));
    }
}

/* A definition that refers to a declaration waits until that has its name. */
static struct entries collect(struct debug *debug, Dwarf_Die *unit)
{
    struct entries entries = {0};

    PUSH(&entries, ((struct entry){*unit, "", false}));
    for (size_t done = 0; done < entries.count;) {
        size_t first = done;

        for (; done < entries.count; done++)
            if (!dwarf_hasattr(&entries.items[done].die, DW_AT_specification))
                open_entry(&entries, debug, done);
        for (size_t i = first; i < done; i++)
            if (dwarf_hasattr(&entries.items[i].die, DW_AT_specification))
                open_entry(&entries, debug, i);
    }
    return entries;
}

/* Of several typedefs for a type without a tag, the first in the alphabet names it. */
static void name_by_typedef(struct debug *debug, struct entry *entry)
{
    Dwarf_Die type;

    if (!die_type(&type, &entry->die) || dwarf_diename(&type) ||
        !(die_is_record(&type) || dwarf_tag(&type) == DW_TAG_enumeration_type))
        return;

    struct tagged *tagged = debug_tagged(debug, &type);
    const char *name = arena_printf("<%s>", qualified(entry, dwarf_diename(&entry->die)));
    if (!tagged->name || strcmp(name, tagged->name) < 0)
        tagged->name = name;
}

/* For casts and sizeof in macros. */
static void tell_evaluator(struct debug *debug, Dwarf_Die *die, const char *name)
{
    struct named_type *type = arena_alloc(1, sizeof *type);
    Dwarf_Die bare = *die;
    int tag = dwarf_peel_type(die, &bare) ? 0 : dwarf_tag(&bare);
    uint64_t encoding = die_number(&bare, DW_AT_encoding, DW_ATE_signed);

    type->size = tag ? die_size(&bare) : 0;
    if (type->size <= 8 &&
        (tag == DW_TAG_pointer_type || tag == DW_TAG_enumeration_type ||
         (tag == DW_TAG_base_type && encoding != DW_ATE_float && encoding != DW_ATE_complex_float)))
        type->integer = (struct integer_type){
            (unsigned)type->size,
            tag != DW_TAG_base_type || encoding == DW_ATE_signed || encoding == DW_ATE_signed_char};
    table_set(&debug->interface->scope.types, text_of(arena_copy(text_of(name))), type);
}

static bool only_counts_follow(Dwarf_Die enumerator)
{
    if (!name_is_of_count(dwarf_diename(&enumerator)))
        return false;
    /* Some enums end with a value that only makes them as wide as an int. */
    while (!dwarf_siblingof(&enumerator, &enumerator))
        if (!name_is_of_count(dwarf_diename(&enumerator)) &&
            die_constant(&enumerator).bits < INT32_MAX)
            return false;
    return true;
}

/* A count at the end moves with each addition. One that is all there is, is just a constant. */
static void add_enumerators(struct debug *debug, struct entry *entry, bool is_listed)
{
    const char *scope = dwarf_hasattr(&entry->die, DW_AT_enum_class)
                            ? arena_printf("%s::", debug_tagged(debug, &entry->die)->name)
                            : entry->scope;
    size_t count = 0;

    FOR_EACH_CHILD (child, &entry->die) {
        const char *name = arena_printf("%s%s", scope, dwarf_diename(&child));
        struct number *value = arena_alloc(1, sizeof *value);
        bool is_free = (count++ && only_counts_follow(child)) ||
                       (!dwarf_diename(&entry->die) && !debug_tagged(debug, &entry->die)->name &&
                        is_version(debug->interface, name));

        *value = die_constant(&child);
        if (!is_free)
            table_set(&debug->interface->scope.constants, text_of(name), value);
        if (is_listed)
            add_fact(debug->interface, "enumerator", name, is_free ? NULL : number_text(*value));
    }
}

static void read_probe(struct debug *debug, Dwarf_Die *variable)
{
    struct interface *interface = debug->interface;
    semver_text name = text_of(die_name(variable));
    char *end = NULL;
    Dwarf_Die pointer;
    Dwarf_Die type;

    if (!text_take(&name, PROBE_PREFIX) || !die_bare_type(&pointer, variable))
        return;

    size_t index = strtoul(name.data, &end, 10);
    if (*end || index >= interface->declarations->count)
        return;
    interface->types[index] =
        spell_type_of(debug, &pointer, interface->declarations->items[index]->name);
    interface->is_function[index] =
        die_bare_type(&type, &pointer) && dwarf_tag(&type) == DW_TAG_subroutine_type;
}

static void read_entry(struct debug *debug, struct entry *entry)
{
    Dwarf_Die *die = &entry->die;
    const char *name = dwarf_diename(die) ? qualified(entry, dwarf_diename(die)) : NULL;
    int tag = dwarf_tag(die);
    bool is_listed =
        !entry->is_private && !strchr(name ? name : entry->scope, '<') && die_is_public(debug, die);

    if (tag == DW_TAG_variable) {
        read_probe(debug, die);
    } else if (tag == DW_TAG_typedef && name) {
        tell_evaluator(debug, die, name);
        if (is_listed)
            add_fact(debug->interface, "typedef", name, spell_type_of(debug, die, name));
    } else if (tag == DW_TAG_enumeration_type || die_is_record(die)) {
        if (tag == DW_TAG_enumeration_type)
            add_enumerators(debug, entry, is_listed);
        if (name && !dwarf_hasattr(die, DW_AT_declaration))
            tell_evaluator(debug, die, arena_printf("%s %s", spell_kind(debug, die), name));
        if (name && is_listed)
            debug_queue(debug, debug_tagged(debug, die));
    }
}

static void read_unit(struct debug *debug, Dwarf_Die *unit)
{
    struct entries entries = collect(debug, unit);

    for (size_t i = 0; i < entries.count; i++)
        if (dwarf_tag(&entries.items[i].die) == DW_TAG_typedef)
            name_by_typedef(debug, &entries.items[i]);
    for (size_t i = 1; i < entries.count; i++)
        read_entry(debug, &entries.items[i]);
    for (size_t i = 0; i < debug->queue.count; i++)
        add_record(debug, debug->queue.items[i]);
    free(entries.items);
    free(debug->queue.items);
}

static int find_no_other_file(Dwfl_Module *module, void **data, const char *module_name,
                              Dwarf_Addr base, const char *file_name, const char *link,
                              GElf_Word crc, char **found)
{
    (void)module, (void)data, (void)module_name, (void)base, (void)file_name, (void)link, (void)crc,
        (void)found;
    return -1;
}

/* An object's debug information needs relocating, which is what libdwfl adds to libdw. */
void add_types(struct interface *interface, const char *object)
{
    static const Dwfl_Callbacks callbacks = {.find_debuginfo = find_no_other_file,
                                             .section_address = dwfl_offline_section_address};
    Dwfl *session = dwfl_begin(&callbacks);
    Dwfl_Module *module = session ? dwfl_report_offline(session, "headers", object, -1) : NULL;
    Dwarf_Addr bias = 0;
    Dwarf_Die *unit = module && !dwfl_report_end(session, NULL, NULL)
                          ? dwfl_module_nextcu(module, NULL, &bias)
                          : NULL;

    if (!unit)
        die_with_hints(
            arena_printf("cannot read what the compiler made of the headers: %s", dwfl_errmsg(-1)),
            "it takes GCC or Clang, for a target that uses ELF");

    Elf *elf = dwfl_module_getelf(module, &bias);
    struct debug debug = {interface,
                          .is_big_endian = elf_getident(elf, NULL)[EI_DATA] == ELFDATA2MSB};
    interface->machine = machine_of(elf);
    interface->scope.long_size = gelf_getclass(elf) == ELFCLASS64 ? 8 : 4;
    read_unit(&debug, unit);
    dwfl_end(session);
}
