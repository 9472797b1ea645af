#include "machine.h"

#include "util/arena.h"

const char *machine_of(Elf *elf)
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
