#include "machine.h"

#include "support/keep.h"

const char *machine_of(Elf *elf)
{
    static const struct {
        GElf_Half number;
        unsigned bits;
        bool is_big_endian;
        const char *name;
    } machines[] = {
        {EM_X86_64, 64, false, "x86_64"},   {EM_386, 32, false, "i386"},
        {EM_AARCH64, 64, false, "aarch64"}, {EM_ARM, 32, false, "arm"},
        {EM_RISCV, 64, false, "riscv64"},   {EM_PPC64, 64, false, "ppc64le"},
        {EM_PPC64, 64, true, "ppc64"},      {EM_S390, 64, true, "s390x"},
    };
    GElf_Ehdr header = {0};

    gelf_getehdr(elf, &header);

    unsigned bits = header.e_ident[EI_CLASS] == ELFCLASS64 ? 64 : 32;
    bool is_big_endian = header.e_ident[EI_DATA] == ELFDATA2MSB;
    for (size_t i = 0; i < COUNT_OF(machines); i++)
        if (machines[i].number == header.e_machine && machines[i].bits == bits &&
            machines[i].is_big_endian == is_big_endian)
            return machines[i].name;
    return keep_printf("elf%u%s_%u", bits, is_big_endian ? "be" : "le", header.e_machine);
}
