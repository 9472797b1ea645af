/* The facts that come from the headers' debug information. */
#include <elfutils/libdwfl.h>
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "compiler.h"
#include "type_format.h"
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
static void name_tagged(struct debug_info *info, struct entry *entry)
{
    struct tagged_type *tagged = debug_info_get_type(info, &entry->die);
    Dwarf_Attribute attribute;
    Dwarf_Die declaration;

    if (dwarf_attr(&entry->die, DW_AT_specification, &attribute) &&
        dwarf_formref_die(&attribute, &declaration)) {
        entry->scope = debug_info_get_type(info, &declaration)->scope;
        entry->is_private = debug_info_get_type(info, &declaration)->is_private;
    }
    tagged->scope = entry->scope;
    tagged->is_private = entry->is_private;
    if (dwarf_diename(&entry->die))
        tagged->name = qualified(entry, dwarf_diename(&entry->die));
}

/* Clang before 15 omits a type's access, and listing a private type beats missing a public one. */
static bool is_private_type(const struct debug_info *info, Dwarf_Die *type, Dwarf_Die *parent)
{
    return die_access(type, parent) == DW_ACCESS_private &&
           (dwarf_hasattr(type, DW_AT_accessibility) ||
            !preprocessed_defines(info->collector->preprocessed, "__clang__"));
}

/* Appends the children of the entry at `index`, which the caller then visits in turn. */
static void add_children(struct entries *entries, struct debug_info *info, size_t index)
{
    struct entry *entry = &entries->items[index];
    const char *name = dwarf_diename(&entry->die);
    int tag = dwarf_tag(&entry->die);
    bool is_record = die_is_record(&entry->die);

    if (is_record || tag == DW_TAG_enumeration_type)
        name_tagged(info, entry);
    if (!is_record && tag != DW_TAG_compile_unit && !(tag == DW_TAG_namespace && name))
        return;

    struct entry parent = *entry;
    if (name && tag != DW_TAG_compile_unit && info->collector->options->is_cxx)
        parent.scope = arena_printf("%s%s::", parent.scope, name);
    FOR_EACH_CHILD (child, &parent.die) {
        tag = dwarf_tag(&child);
        if (die_is_record(&child) || tag == DW_TAG_enumeration_type || tag == DW_TAG_typedef ||
            tag == DW_TAG_namespace || tag == DW_TAG_variable)
            PUSH(entries,
                 ((struct entry){child, parent.scope,
                                 parent.is_private || is_private_type(info, &child, &parent.die)}));
    }
}

/* A definition that refers to a declaration waits until that has its name. */
static void list_entries(struct entries *entries, struct debug_info *info, Dwarf_Die *compile_unit)
{
    PUSH(entries, ((struct entry){*compile_unit, "", false}));
    for (size_t done = 0; done < entries->count;) {
        size_t first = done;

        for (; done < entries->count; done++)
            if (!dwarf_hasattr(&entries->items[done].die, DW_AT_specification))
                add_children(entries, info, done);
        for (size_t i = first; i < done; i++)
            if (dwarf_hasattr(&entries->items[i].die, DW_AT_specification))
                add_children(entries, info, i);
    }
}

/* Of several typedefs for a type without a tag, the first in the alphabet names it. */
static void name_by_typedef(struct debug_info *info, struct entry *entry)
{
    Dwarf_Die type;

    if (!die_type(&type, &entry->die) || dwarf_diename(&type) ||
        !(die_is_record(&type) || dwarf_tag(&type) == DW_TAG_enumeration_type))
        return;

    struct tagged_type *tagged = debug_info_get_type(info, &type);
    const char *name = arena_printf("<%s>", qualified(entry, dwarf_diename(&entry->die)));
    if (!tagged->name || strcmp(name, tagged->name) < 0)
        tagged->name = name;
}

/* Makes a type known to evaluate(), for casts and sizeof in macros. */
static void add_type_to_scope(struct debug_info *info, Dwarf_Die *die, const char *name)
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
    table_set(&info->collector->scope.types, text_of(arena_copy(text_of(name))), type);
}

static bool only_counts_follow(Dwarf_Die enumerator)
{
    if (!name_is_count(dwarf_diename(&enumerator)))
        return false;
    /* Some enums end with a value that only makes them as wide as an int. */
    while (!dwarf_siblingof(&enumerator, &enumerator))
        if (!name_is_count(dwarf_diename(&enumerator)) &&
            die_constant(&enumerator).bits < INT32_MAX)
            return false;
    return true;
}

/* A trailing count changes with each addition, so its value is omitted, unless it stands alone. */
static void add_enumerators(struct debug_info *info, struct entry *entry, bool is_listed)
{
    const char *scope = dwarf_hasattr(&entry->die, DW_AT_enum_class)
                            ? arena_printf("%s::", debug_info_get_type(info, &entry->die)->name)
                            : entry->scope;
    size_t count = 0;

    FOR_EACH_CHILD (child, &entry->die) {
        const char *name = arena_printf("%s%s", scope, dwarf_diename(&child));
        struct number *value = arena_alloc(1, sizeof *value);
        bool is_unstable =
            (count++ && only_counts_follow(child)) ||
            (!dwarf_diename(&entry->die) && !debug_info_get_type(info, &entry->die)->name &&
             is_version_constant(info->collector, name));

        *value = die_constant(&child);
        if (!is_unstable)
            table_set(&info->collector->scope.constants, text_of(name), value);
        if (is_listed)
            collector_add_fact(info->collector, "enumerator", name,
                               is_unstable ? NULL : number_text(*value));
    }
}

static void read_probe(struct debug_info *info, Dwarf_Die *variable)
{
    struct collector *collector = info->collector;
    semver_text name = text_of(die_name(variable));
    char *end = NULL;
    Dwarf_Die pointer;
    Dwarf_Die type;

    if (!text_take(&name, PROBE_PREFIX) || !die_unqualified_type(&pointer, variable))
        return;

    size_t index = strtoul(name.data, &end, 10);
    if (*end || index >= collector->declarations->count)
        return;

    struct declaration *declaration = collector->declarations->items[index];
    declaration->type = format_type(info, &pointer, declaration->name);
    declaration->is_function =
        die_unqualified_type(&type, &pointer) && dwarf_tag(&type) == DW_TAG_subroutine_type;
}

static void read_entry(struct debug_info *info, struct entry *entry)
{
    Dwarf_Die *die = &entry->die;
    const char *name = dwarf_diename(die) ? qualified(entry, dwarf_diename(die)) : NULL;
    int tag = dwarf_tag(die);
    bool is_listed =
        !entry->is_private && !strchr(name ? name : entry->scope, '<') && die_is_public(info, die);

    if (tag == DW_TAG_variable) {
        read_probe(info, die);
    } else if (tag == DW_TAG_typedef && name) {
        add_type_to_scope(info, die, name);
        if (is_listed)
            collector_add_fact(info->collector, "typedef", name, format_type(info, die, name));
    } else if (tag == DW_TAG_enumeration_type || die_is_record(die)) {
        if (tag == DW_TAG_enumeration_type)
            add_enumerators(info, entry, is_listed);
        if (name && !dwarf_hasattr(die, DW_AT_declaration))
            add_type_to_scope(info, die,
                              arena_printf("%s %s", format_type_keyword(info, die), name));
        if (name && is_listed)
            debug_info_queue_type(info, debug_info_get_type(info, die));
    }
}

static void read_compile_unit(struct debug_info *info, Dwarf_Die *compile_unit)
{
    struct entries entries = {0};

    list_entries(&entries, info, compile_unit);
    for (size_t i = 0; i < entries.count; i++)
        if (dwarf_tag(&entries.items[i].die) == DW_TAG_typedef)
            name_by_typedef(info, &entries.items[i]);
    for (size_t i = 1; i < entries.count; i++)
        read_entry(info, &entries.items[i]);
    for (size_t i = 0; i < info->queue.count; i++)
        collect_record(info, info->queue.items[i]);
    LIST_FREE(&entries);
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
void collect_types(struct collector *collector, const char *object)
{
    static const Dwfl_Callbacks callbacks = {.find_debuginfo = find_no_other_file,
                                             .section_address = dwfl_offline_section_address};
    Dwfl *session = dwfl_begin(&callbacks);
    Dwfl_Module *module = session ? dwfl_report_offline(session, "headers", object, -1) : NULL;
    Dwarf_Addr bias = 0;
    Dwarf_Die *compile_unit = module && !dwfl_report_end(session, NULL, NULL)
                                  ? dwfl_module_nextcu(module, NULL, &bias)
                                  : NULL;

    if (!compile_unit)
        die_with_hints(
            arena_printf("cannot read what the compiler made of the headers: %s", dwfl_errmsg(-1)),
            "it takes GCC or Clang, for a target that uses ELF");

    Elf *elf = dwfl_module_getelf(module, &bias);
    struct debug_info info = {collector,
                              .is_big_endian = elf_getident(elf, NULL)[EI_DATA] == ELFDATA2MSB};
    collector->machine = machine_name(elf);
    collector->scope.long_size = gelf_getclass(elf) == ELFCLASS64 ? 8 : 4;
    read_compile_unit(&info, compile_unit);
    dwfl_end(session);
}
