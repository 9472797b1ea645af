/* semver.exe and the DLL. */
#include <stdio.h>

#include "support/random.h"
#include "wine.h"

WINE_SUITE(semver);

static const char *version(void)
{
    return format(
        "%s%s.%s.%s%s", RANDOM_PICK("", "", "", "", "v", " ", "="),
        RANDOM_PICK("0", "1", "1", "2", "4294967296", "18446744073709551615"),
        RANDOM_PICK("0", "2", "2", "10", "10", "01"), RANDOM_PICK("0", "3", "3", "2147483648"),
        RANDOM_PICK("", "", "", "-rc.1", "-0", "+b.7", "-a+b", "\xc2\xa0", "\xc3\xa9", "\"", "\\"));
}

static const char *range(void)
{
    return format("%s%s%s", RANDOM_PICK("", "^", "^", "~", ">=", "<", "> "),
                  RANDOM_PICK(version(), "1.x", "1.2", "*"),
                  RANDOM_PICK("", "", " || ^2", " <3.0.0-0", " - 2"));
}

static const char *question(void)
{
    const char *a = version();
    const char *b = version();
    const char *r = range();

    return RANDOM_PICK(
        format("-r '%s' '%s' '%s' 1.2.3", r, a, b), format("compare '%s' '%s'", a, b),
        format("'%s' -i %s --preid rc", a, RANDOM_PICK("major", "prerelease", "patch")),
        format("-c '%s' '%s'", a, r), format("satisfies '%s' '%s'", a, r),
        format("range simplify '%s'", r), format("range and '%s' '%s'", r, range()),
        format("range min '%s'", r), format("diff '%s' '%s'", a, b), format("normalize '%s'", a));
}

Test(semver, answers_as_the_native_one_does)
{
    int agreed[3] = {0};

    random_seed(18);
    for (int i = 0; i < 200; i++) {
        const char *words = question();
        struct command_result native = shell(format("semver %s", words));
        struct command_result windows = shell(format("wine semver.exe %s", words));

        cr_assert_eq(windows.status, native.status, "%s: status %d, and on stderr: %s", words,
                     windows.status, windows.err);
        cr_assert_str_eq(windows.out, native.out, "%s", words);
        cr_assert_str_eq(windows.err, native.err, "%s", words);
        agreed[native.status]++;
    }
    cr_assert(agreed[0] > 50 && agreed[1] > 10 && agreed[2] > 10);
}

Test(semver, a_long_list_in_any_encoding_comes_out_with_lf)
{
    FILE *stream = fopen("list", "w");

    cr_assert(stream);
    random_seed(19);
    /* A stream in text mode would end at the first of these lines. */
    fputs("\x1a\n", stream);
    for (int i = 0; i < 70000; i++)
        fprintf(stream, "%zu.%zu.%zu%s\r\n", random_below(9), random_below(200), random_below(9),
                RANDOM_PICK("", "", "-rc.2"));
    cr_assert(!fclose(stream));
    given("semver - <list >expected\n"
          "wine semver.exe - <list | cmp - expected\n"
          "iconv -t UTF-16 list | wine semver.exe - | cmp - expected");
}

Test(semver, the_dll_exports_the_interface_and_a_program_links_to_it)
{
    prints("x86_64-w64-mingw32-objdump -p \"$UNZIPPED/bin/libsemver.dll\" |\n"
           "    sed -n '/Name Pointer. Table/,/^$/s/^\\t.*] //p' |\n"
           "    diff - \"$SOURCE/tests/install/exports\"",
           "");
    write_file("main.c", "#include <semver.h>\n"
                         "#include <stdio.h>\n"
                         "int main(void) {\n"
                         "    semver_buffer version;\n"
                         "    semver_normalize(&version, NULL, \"9.1\", 3);\n"
                         "    return printf(\"%s \", version.text) < 0;\n"
                         "}\n");
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                 "project(a C)\n"
                                 "find_package(SemVer REQUIRED)\n"
                                 "foreach(library semver semver_static)\n"
                                 "  add_executable(with_${library} main.c)\n"
                                 "  target_link_libraries(with_${library} SemVer::${library})\n"
                                 "endforeach()\n");
    given("cmake -B build --toolchain \"$SOURCE/tests/windows/toolchain.cmake\" \\\n"
          "    \"-DCMAKE_PREFIX_PATH=$UNZIPPED\"\n"
          "cmake --build build\n"
          "x86_64-w64-mingw32-objdump -p build/with_semver.exe | grep libsemver.dll");
    prints("wine build/with_semver.exe\n"
           "wine build/with_semver_static.exe",
           "9.1.0 9.1.0 ");
}
