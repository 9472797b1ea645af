#include "library.h"

#include <string.h>

void dump_library(const char *directory, const char *text, const char *language)
{
    const char *source = strstr(text, "\n--\n");

    write_file("header", format("%.*s\n", source ? (int)(source - text) : (int)strlen(text), text));
    write_file("source",
               format("#include \"lib.h\"\n%s\n", source ? source + strlen("\n--\n") : ""));
    given(format("mkdir -p %1$s/include\n"
                 "mv header %1$s/include/lib.h\n"
                 "sed -n 's|^//map ||p' source >map\n"
                 "library=%3$s\n"
                 "test -z \"$library\" ||\n"
                 "    cc -x %2$s -w -shared -fPIC -I%1$s/include source -o $library \\\n"
                 "        -Wl,-soname,lib.so.1 $(test ! -s map || echo -Wl,--version-script=map)\n"
                 "git-semver abi dump --language %2$s --header %1$s/include/lib.h $library \\\n"
                 "    >%1$s.abi",
                 directory, language, source ? format("%s/lib.so", directory) : ""));
}

void check_changes(const struct change *changes, size_t count, const char *language)
{
    for (size_t i = 0; i < count; i++) {
        dump_library("old", changes[i].old, language);
        dump_library("new", changes[i].new, language);

        struct command_result got =
            shell("git-semver abi diff old.abi new.abi | sed '$d; s/  */ /'");
        cr_expect(!strcmp(got.out, changes[i].findings) && !*got.err, "%s\n=>\n%s\ngives:\n%s\n%s",
                  changes[i].old, changes[i].new, got.out, got.err);
    }
}
