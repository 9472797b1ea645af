/* Making a dump, and reading one. */
#include <stdio.h>

#include "library.h"
#include "support/random.h"

SCRATCH_SUITE(dumps);

#define DUMP "git semver abi dump --header a/include/lib.h "

static const char library[] =
    "#include <stdarg.h>\n"
    "#include <stdio.h>\n"
    "#include \"more/more.h\"\n"
    "#define FLAG (1u << 3)\n"
    "typedef const char name[8];\n"
    "struct o { name names[2]; unsigned a : 3, : 2, b : 8; union { float f; } u; char rest[]; };\n"
    "extern int (*hook)(FILE *, va_list);\n"
    "__attribute__((deprecated)) unsigned long f(const struct o *, ...);\n"
    "#ifdef __clang__\n#define ONLY_CLANG 1\n#endif\n"
    "--\n"
    "int (*hook)(FILE *, va_list), leak;\n"
    "unsigned long f(const struct o *o, ...) { return 0; }";

static void given_library(void)
{
    given("mkdir -p a/include/more\n"
          "echo 'enum { M = -1 };' >a/include/more/more.h");
    dump_library("a", library, "c");
}

Test(dumps, have_a_fact_on_each_line)
{
    skip_unless("test \"$(getconf LONG_BIT)\" = 64 && cc -dumpmachine | grep -q x86_64");
    given_library();
    prints("diff \"$SOURCE/tests/interface/sample.abi\" a.abi", "");
}

Test(dumps, are_the_same_however_the_library_was_built)
{
    skip_unless("command -v clang");
    given_library();
    prints("mkdir 'caf\xc3\xa9 \\x'\n"
           "cp -r a source caf*/\n"
           "cd caf*/\n"
           "clang -x c -O3 -s -shared -fPIC -Wl,-soname,lib.so.1 -Ia/include source -o lib.so\n"
           "CC='env clang' " DUMP "lib.so -- -O2 -g0 -flto -MD -Werror -Wall \\\n"
           "    \"-ffile-prefix-map=$PWD=.\" | diff - ../a.abi\n"
           "ls",
           "a\nlib.so\nsource");
}

Test(dumps, are_made_for_a_caller_that_ignores_its_children)
{
    skip_unless("env --ignore-signal=CHLD true");
    prints("echo 'int f(void);' >f.h\n"
           "env --ignore-signal=CHLD git-semver abi dump --header f.h | grep ^function",
           "function f = int()");
}

Test(dumps, take_an_archive_and_other_public_directories)
{
    given_library();
    prints("cc -x c -c -Ia/include source -o lib.o\n"
           "ar rcs lib.a lib.o\n" DUMP "lib.a | diff - a.abi | grep '^[<>]'",
           "> soname lib.so.1\n> undeclared leak");
    prints(DUMP "lib.a --check a.abi", "");
    refuses(DUMP "| git semver abi diff a.abi -", 128, "made without its library");
    given("mkdir generated\n"
          "mv a/include/more generated");
    prints(DUMP "-- -I generated | grep -c -e more -e M.= || true", "0");
    prints(DUMP "--header-dir generated a/lib.so -- -I generated | diff - a.abi", "");
}

Test(dumps, are_never_made_from_the_wrong_things)
{
    given_library();
    given("cc -x c -c -Ia/include source -o lib.o\n"
          "ar rcs whole.a lib.o\n"
          "head -c -200 whole.a >cut.a\n"
          "head -c 3000 a/lib.so >cut.so\n"
          "echo 'int other;' | cc -x c -shared -o other.so -\n"
          "echo '#include <stdio.h>' >empty.h\n"
          "echo 'unknown_t f(void);' >bad.h");
    refuses(DUMP "source", 128, "neither a shared ELF library nor an archive");
    refuses(DUMP "lib.o", 128, "neither a shared");
    refuses(DUMP "cut.so", 128, "cut short");
    refuses(DUMP "cut.a", 128, "cut short");
    refuses(DUMP "other.so", 128, "exports nothing that the headers declare");
    refuses(DUMP "absent.so", 128, "cannot read 'absent.so'");
    refuses(DUMP "--header absent.h", 128, "cannot read 'absent.h'");
    refuses(DUMP "empty.h a/lib.so", 129, "needs its own --header");
    refuses("CC=absent " DUMP, 128, "cannot run absent");
    refuses("git semver abi dump --header empty.h", 128, "the interface is empty");
    refuses("mkdir tmp\n"
            "TMPDIR=tmp git semver abi dump --header bad.h",
            128, "bad.h:1:1: error: unknown type name", "the headers do not compile", "!probe");
    prints("ls tmp", "");
    refuses("cp \"$PREFIX/bin/git-semver\" .\n"
            "./git-semver abi dump --header bad.h",
            128, "built without elfutils", "libdw-dev");
}

Test(dumps, of_another_target_are_not_compared)
{
    skip_unless("command -v aarch64-linux-gnu-gcc && cc -dumpmachine | grep -q x86_64");
    given_library();
    refuses("CC=aarch64-linux-gnu-gcc " DUMP "a/lib.so", 128,
            "is for x86_64, but the compiler is for aarch64");
    refuses("CC=aarch64-linux-gnu-gcc " DUMP "-o arm.abi\n"
            "git semver abi diff a.abi arm.abi",
            128, "for x86_64-linux, and the new one for aarch64-linux");
    refuses(DUMP "--check arm.abi", 77, "not checked");
    refuses(DUMP "-o arm.abi", 128, "write it on that target");
}

Test(dumps, read_the_same_however_they_were_saved)
{
    static const char *const savings[] = {"sed 's/$/\\r/'", "iconv -t UTF-16",
                                          "printf '\\357\\273\\277'; cat", "sed 's/.*/ &\\t/; G'",
                                          "head -c -1"};

    given_library();
    for (size_t i = 0; i < COUNT(savings); i++)
        prints(format("{ %s; } <a.abi >b.abi\n" DUMP "a/lib.so --check b.abi\n"
                      "git semver abi diff b.abi a.abi --json",
                      savings[i]),
               "{\"level\": \"none\", \"findings\": []}");
}

Test(dumps, that_are_damaged_are_never_no_change)
{
    static const char *const damages[][2] = {
        {"sed '$d'", "cut short"},
        {"head -c 100", "cut short"},
        {"sed '3i<<<<<<< HEAD'", "merge conflict"},
        {"sed '3inonsense here'", "damaged on line 3"},
        {"sed 's/24 bytes/many/'", "damaged on line"},
        {"sed '/^macro/p'", "two lines for one name"},
        {"sed p", "damaged on line 2"},
        {"cat - a.abi", "goes on after its end"},
        {"sed '1s/ 1 / 2 /'", "newer format"},
        {"sed -n '1p; $p'", "empty interface"},
        {"true", "is empty"},
        {"cat a/lib.so", "no dump"},
    };

    given_library();
    for (size_t i = 0; i < COUNT(damages); i++) {
        refuses(format("%s <a.abi >b.abi\n"
                       "git semver abi diff b.abi b.abi",
                       damages[i][0]),
                128, damages[i][1]);
        refuses(DUMP "a/lib.so --check b.abi", 1, damages[i][1]);
    }
    refuses("git semver abi diff a.abi absent", 128, "neither a file nor a revision");
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static const char *expression(int depth)
{
    if (!depth)
        return RANDOM_PICK("0", "7", "-3", "010", "0xffffffff", "2147483648", "5u", "9L", "1ull",
                           "'a'", "'\\n'", "E", "sizeof(struct s)", "sizeof(long)", "UINT64_C(6)",
                           "INT_MIN", "SIZE_MAX", "JOIN(1, 2)");
    switch (random_below(6)) {
    case 0:
        return format(
            "%s (%s)",
            RANDOM_PICK("-", "~", "!", "(char)", "(uint16_t)", "(unsigned)", "(long long)", "(t)"),
            expression(depth - 1));
    case 1:
        return format("((%s) %s %zu)", expression(depth - 1), RANDOM_PICK("<<", ">>", "/", "%"),
                      1 + random_below(30));
    case 2:
        return format("(%s ? %s : %s)", expression(0), expression(depth - 1),
                      expression(depth - 1));
    default:
        return format("%s %s %s", expression(depth - 1),
                      RANDOM_PICK("+", "-", "*", "&", "|", "^", "<", ">=", "==", "&&", "||"),
                      expression(depth - 1));
    }
}

/* The compiler is the judge. */
Test(dumps, give_macros_the_values_that_the_compiler_does)
{
    FILE *header = fopen("a.h", "w");

    cr_assert(header);
    fputs("#include <limits.h>\n#include <stdint.h>\n#define JOIN(a, b) a##b\n"
          "enum { E = 5 };\nstruct s { char a[3]; };\ntypedef unsigned char t;\n",
          header);
    random_seed(15);
    for (int i = 0; i < 1000; i++)
        fprintf(header, "#define M%04d (%s)\n", i, expression(i % 4));
    cr_assert(!fclose(header));
    write_file("show.h",
               "#include <stdio.h>\n"
               "#define FORM(m) (m < 0 ? \"macro %s = %lld\\n\" : \"macro %s = %llu\\n\")\n"
               "#define SHOW(m) printf(FORM(m), #m, (long long)m);\n");
    prints("{\n"
           "    echo 'int main(void) {'\n"
           "    sed -En 's/^#define (M[0-9]+) .*/SHOW(\\1)/p' a.h\n"
           "    echo '}'\n"
           "} | cc -w -fwrapv -include a.h -include show.h -x c -\n"
           "./a.out >expected\n"
           "git semver abi dump --header a.h | grep '^macro M' | diff - expected\n"
           "wc -l <expected",
           "1000");
}
