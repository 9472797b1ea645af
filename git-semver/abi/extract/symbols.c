/* The facts that come from the library's ELF file: its SONAME and its exported symbols. */
#include <ar.h>
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/report.h"
#include "unstable_constants.h"

#define LIBRARY_HINT "name the shared library or the archive that these headers belong to"

enum {
    VERSION_HIDDEN = 0x8000
};

/* A shared library, or one member of an archive. */
struct object {
    struct collector *collector;
    Elf *elf;
    bool is_shared;
    size_t declared; /* how many of its symbols the headers declare */
};

struct section {
    GElf_Shdr header;
    Elf_Data *data; /* NULL if there is no such section */
};

const char *machine_name(Elf *elf)
{
    static const struct {
        const char *name;
        unsigned bits;
        GElf_Half number;
        bool is_big_endian;
    } machines[] = {
        {"x86_64", 64, EM_X86_64, false},   {"i386", 32, EM_386, false},
        {"aarch64", 64, EM_AARCH64, false}, {"arm", 32, EM_ARM, false},
        {"riscv64", 64, EM_RISCV, false},   {"ppc64le", 64, EM_PPC64, false},
        {"ppc64", 64, EM_PPC64, true},      {"s390x", 64, EM_S390, true},
    };
    GElf_Ehdr header = {0};

    gelf_getehdr(elf, &header);

    unsigned bits = header.e_ident[EI_CLASS] == ELFCLASS64 ? 64 : 32;
    bool is_big_endian = header.e_ident[EI_DATA] == ELFDATA2MSB;
    for (size_t i = 0; i < COUNT_OF(machines); i++)
        if (machines[i].number == header.e_machine && machines[i].bits == bits &&
            machines[i].is_big_endian == is_big_endian)
            return machines[i].name;
    return arena_printf("elf%u%s_%u", bits, is_big_endian ? "be" : "le", header.e_machine);
}

static _Noreturn void fail_as_damaged(const struct object *object)
{
    die_with_hints(arena_printf("cannot read '%s': it is damaged, or cut short",
                                object->collector->options->library),
                   LIBRARY_HINT);
}

static struct section find_section(const struct object *object, GElf_Word type)
{
    struct section section = {0};

    for (Elf_Scn *at = NULL; (at = elf_nextscn(object->elf, at));) {
        if (!gelf_getshdr(at, &section.header))
            fail_as_damaged(object);
        if (section.header.sh_type != type)
            continue;
        if (!(section.data = elf_getdata(at, NULL)))
            fail_as_damaged(object);
        break;
    }
    return section;
}

static const char *string_at(const struct object *object, const struct section *section,
                             size_t offset)
{
    const char *string = elf_strptr(object->elf, section->header.sh_link, offset);

    if (!string)
        fail_as_damaged(object);
    return arena_printable(text_of(string));
}

static void add_soname(const struct object *object)
{
    struct section dynamic = find_section(object, SHT_DYNAMIC);
    GElf_Dyn entry;

    for (int i = 0; dynamic.data && gelf_getdyn(dynamic.data, i, &entry) && entry.d_tag != DT_NULL;
         i++)
        if (entry.d_tag == DT_SONAME)
            collector_add_fact(object->collector, "soname",
                               string_at(object, &dynamic, entry.d_un.d_val), NULL);
}

/* Returns a symbol's version as "@@V2" or "@V1", or "" if it has none. */
static const char *version_of(const struct object *object, const struct section *indexes,
                              const struct section *definitions, int symbol)
{
    GElf_Versym index = 0;
    GElf_Verdef definition;
    GElf_Verdaux name;

    if (!indexes->data || !definitions->data || !gelf_getversym(indexes->data, symbol, &index))
        return "";
    for (size_t at = 0;
         at < definitions->data->d_size && gelf_getverdef(definitions->data, (int)at, &definition);
         at = definition.vd_next ? at + definition.vd_next : SIZE_MAX)
        if (definition.vd_ndx == (index & ~VERSION_HIDDEN) &&
            !(definition.vd_flags & VER_FLG_BASE) &&
            gelf_getverdaux(definitions->data, (int)(at + definition.vd_aux), &name))
            return arena_printf("%s%s", index & VERSION_HIDDEN ? "@" : "@@",
                                string_at(object, definitions, name.vda_name));
    return "";
}

/* Takes a name that is prefixed with its length, such as "6Widget". */
static semver_text take_source_name(const char **at)
{
    char *start = NULL;
    size_t length = strtoul(*at, &start, 10);

    length = strnlen(start, length);
    *at = start + length;
    return (semver_text){start, length};
}

/*
 * Returns "lib::Widget::size" for "_ZNK3lib6Widget4sizeEv", with any operator as just "operator".
 * Returns NULL for symbols of std, and for those the compiler generates: vtables, thunks, guard
 * variables and local names.
 */
static const char *demangle_name(const char *symbol)
{
    const char *at = symbol + strlen("_Z");
    bool is_nested = *at == 'N';
    struct buffer name = {0};
    semver_text last = {0};

    if (is_nested)
        at += 1 + strspn(at + 1, "rVKRO");
    while (isdigit((unsigned char)*at) && (is_nested || !name.length)) {
        last = take_source_name(&at);
        buffer_printf(&name, "%s%.*s", name.length ? "::" : "", TEXT_ARGS(last));
        while (*at == 'B' && isdigit((unsigned char)*++at))
            take_source_name(&at);
    }
    if (is_nested && name.length && (*at == 'C' || *at == 'D'))
        buffer_printf(&name, "::%s%.*s", *at == 'D' ? "~" : "", TEXT_ARGS(last));
    else if (islower((unsigned char)*at) && (is_nested || !name.length))
        buffer_printf(&name, "%soperator", name.length ? "::" : "");
    return name.length ? arena_take_buffer(&name) : NULL;
}

/* A version string's size is omitted: it grows now and then, and no program relies on it. */
static const char *describe_symbol(const GElf_Sym *symbol, const char *name)
{
    int type = GELF_ST_TYPE(symbol->st_info);

    if (type == STT_FUNC || type == STT_GNU_IFUNC || type == STT_NOTYPE)
        return "function";
    if (name_version_prefix(name).data)
        return "data";
    return arena_printf("%" PRIu64 " bytes%s", (uint64_t)symbol->st_size,
                        type == STT_TLS ? " for each thread" : "");
}

/*
 * Undeclared symbols are listed too, so that a declaration can be removed while its symbol stays.
 * Symbols that depend on the compiler and its options are left out.
 */
static void add_symbol(struct object *object, const GElf_Sym *symbol, const char *name,
                       const char *version)
{
    struct collector *collector = object->collector;
    bool is_mangled = !strncmp(name, "_Z", strlen("_Z"));
    bool is_strong = GELF_ST_BIND(symbol->st_info) == STB_GLOBAL;
    const char *source_name = is_mangled ? demangle_name(name) : name;

    if (!source_name || (is_mangled && !is_strong) || strchr(name, '.'))
        return;

    const char *declaration = table_get(&collector->linkable, text_of(source_name));
    const char *full_name = arena_printf("%s%s", name, version);
    if (declaration) {
        const char *description = describe_symbol(symbol, declaration);

        collector_add_fact(collector, "symbol", full_name,
                           strcmp(name, declaration)
                               ? arena_printf("%s, of %s", description, declaration)
                               : description);
        object->declared++;
    } else if (object->is_shared && is_strong && (is_mangled || *name != '_')) {
        collector_add_fact(collector, "undeclared", full_name, NULL);
    }
}

static void add_object(struct object *object)
{
    const char *library = object->collector->options->library;
    struct section symbols = find_section(object, object->is_shared ? SHT_DYNSYM : SHT_SYMTAB);
    struct section indexes = find_section(object, SHT_GNU_versym);
    struct section definitions = find_section(object, SHT_GNU_verdef);
    GElf_Sym symbol;

    if (strcmp(machine_name(object->elf), object->collector->machine) != 0)
        die_with_hints(arena_printf("'%s' is for %s, but the compiler is for %s", library,
                                    machine_name(object->elf), object->collector->machine),
                       "name the library's own compiler in CC or CXX");
    if (!symbols.data && (object->is_shared || !elf_nextscn(object->elf, NULL)))
        fail_as_damaged(object);
    for (int i = 0; symbols.data && gelf_getsym(symbols.data, i, &symbol); i++) {
        if (symbol.st_shndx == SHN_UNDEF || GELF_ST_BIND(symbol.st_info) == STB_LOCAL)
            continue;

        const char *name = string_at(object, &symbols, symbol.st_name);
        const char *version = version_of(object, &indexes, &definitions, i);
        if (!strcmp(name, "__gnu_lto_slim"))
            die_with_hints(arena_printf("'%s' has no machine code yet", library),
                           "build it with -ffat-lto-objects, or without -flto");
        /* Each version has a symbol of its own name. */
        if (symbol.st_shndx != SHN_ABS || strcmp(name, version + strspn(version, "@")) != 0)
            add_symbol(object, &symbol, name, version);
    }
}

static void add_archive_members(struct object *object, int fd)
{
    Elf *archive = object->elf;
    off_t end = SARMAG;

    for (Elf_Cmd command = ELF_C_READ_MMAP; (object->elf = elf_begin(fd, command, archive));) {
        const Elf_Arhdr *member = elf_getarhdr(object->elf);

        if (!member)
            fail_as_damaged(object);
        end = elf_getbase(object->elf) + member->ar_size;
        if (elf_kind(object->elf) == ELF_K_ELF)
            add_object(object);
        else if (*member->ar_name != '/')
            die_with_hints(arena_printf("'%s' in '%s' is no ELF object", member->ar_name,
                                        object->collector->options->library),
                           "if that is from -flto, build it without");
        command = elf_next(object->elf);
        elf_end(object->elf);
    }
    if (lseek(fd, 0, SEEK_END) != end + end % 2)
        fail_as_damaged(object);
}

static bool declares_any_symbol(const struct collector *collector)
{
    for (size_t i = 0; i < collector->dump.facts.count; i++)
        if (fact_is(&collector->dump.facts.items[i], "function variable method"))
            return true;
    return false;
}

void collect_symbols(struct collector *collector)
{
    const char *library = collector->options->library;
    int fd = open(library, O_RDONLY);
    GElf_Ehdr header;

    if (fd < 0)
        die("cannot read '%s': %s", library, strerror(errno));

    Elf *elf = elf_begin(fd, ELF_C_READ_MMAP, NULL);
    struct object object = {collector, elf, elf_kind(elf) == ELF_K_ELF, 0};
    if (elf_kind(elf) == ELF_K_AR) {
        add_archive_members(&object, fd);
    } else if (object.is_shared && gelf_getehdr(elf, &header) && header.e_type == ET_DYN) {
        add_soname(&object);
        add_object(&object);
    } else {
        die_with_hints(arena_printf("'%s' is neither a shared ELF library nor an archive", library),
                       LIBRARY_HINT);
    }
    elf_end(elf);
    close(fd);
    if (!object.declared && declares_any_symbol(collector))
        die_with_hints(arena_printf("'%s' exports nothing that the headers declare", library),
                       collector->options->is_cxx ? LIBRARY_HINT
                                                  : LIBRARY_HINT "; for C++, add --language c++");
}
