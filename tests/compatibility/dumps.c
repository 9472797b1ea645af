/* A dump that a release wrote is not stale today, and each of its facts is still compared. */
#include "released.h"

RELEASED_SUITE(dumps);

/*
 * The library is built from foo.h and `source`, and changes when V is 2. Asserts that the release's
 * dump has each of the `kinds` of facts, and that today's programs treat it as that release does.
 */
static void is_read_whole(const char *language, const char *source, const char *kinds)
{
    const char *functions = format(
        "build() { cc -x %s -shared -fPIC -DV=$1 -Wl,-soname,libfoo.so.1 source -o libfoo.so; }\n"
        "dump='git semver abi dump --language %s --header foo.h libfoo.so'\n",
        language, language);

    write_file("source", source);
    prints(format("%sbuild 1\n"
                  "released $dump -o foo.abi -- -DV=1\n"
                  "sed '1d; $d; s/ .*//' foo.abi | uniq | xargs",
                  functions),
           kinds);
    prints(format("%s$dump --check foo.abi -- -DV=1\n"
                  "$dump -- -DV=1 | cmp - foo.abi",
                  functions),
           "");

    given("git config -f .gitsemver semver.abi foo.abi\n"
          "git add .gitsemver foo.abi\n"
          "release v1.0.0");
    refuses(format("%sbuild 2\n"
                   "$dump --check foo.abi -- -DV=2 >../log",
                   functions),
            1, "stale");
    prints(format("%s$dump -o foo.abi -- -DV=2\n"
                  "git commit -qam 'fix: a'\n"
                  "git semver next",
                  functions),
           "v2.0.0");
    answers_as_released("abi.commands");
}

Test(dumps, since_e372578_of_a_c_library)
{
    write_file("foo.h", "#include <stdio.h>\n"
                        "#define FOO_LIMIT (V << 3)\n"
                        "#define FOO_NAME \"foo\"\n"
                        "#define FOO_MAX(a, b) ((a) > (b) ? (a) : (b))\n"
                        "enum foo_mode { FOO_READ = -V };\n"
                        "typedef struct { char name[8 * V]; unsigned flag : V; } foo_options;\n"
                        "struct foo { union { int i; float f[V]; } u; FILE *log; char rest[]; };\n"
                        "extern int foo_table[V];\n"
                        "int foo_open(struct foo *, const foo_options *, enum foo_mode, ...);\n"
                        "static inline int foo_one(void) { return 1; }\n");
    is_read_whole(
        "c",
        "#include \"foo.h\"\n"
        "int foo_table[V], leaked;\n"
        "int foo_open(struct foo *f, const foo_options *o, enum foo_mode m, ...) { return 0; }\n",
        "enum enumerator function header inline macro soname struct symbol typedef undeclared "
        "union variable");
}

Test(dumps, since_e372578_of_a_cxx_library)
{
    write_file("foo.h", "namespace foo {\n"
                        "struct base { int id[V]; };\n"
                        "class shape : public base {\n"
                        "public:\n"
                        "#if V == 2\n"
                        "    virtual int first();\n"
                        "#endif\n"
                        "    virtual int area(int) const;\n"
                        "    static int count;\n"
                        "};\n"
                        "}\n");
    is_read_whole("c++",
                  "#include \"foo.h\"\n"
                  "int foo::shape::count;\n"
                  "int foo::shape::area(int) const { return 0; }\n",
                  "class header method soname symbol variable");
}
