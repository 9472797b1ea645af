/* Programs that were linked against a release, and the files that its CMake module generated. */
#include "released.h"

RELEASED_SUITE(builds);

Test(builds, a_linked_program_runs_with_this_library)
{
    given("cp \"$SOURCE/tests/compatibility/program.c.in\" program.c\n"
          "cc ${SANITIZERS:+-fsanitize=$SANITIZERS} -I\"$RELEASED/include\" program.c \\\n"
          "    -L\"$RELEASED/lib\" -lsemver");
    prints("LD_LIBRARY_PATH=$RELEASED/lib ./a.out >old\n"
           "export LD_LIBRARY_PATH=$(libdir)\n"
           "ldd a.out | grep -qF \"$(libdir)/libsemver.so\"\n"
           "./a.out | cmp - old\n"
           "cut -d' ' -f1,2 old",
           "1.10.0-rc.1 10");
}

Test(builds, no_export_is_gone)
{
    prints("exports() { nm -D --defined-only \"$1/libsemver.so\" | cut -d' ' -f3 | sort; }\n"
           "exports \"$RELEASED/lib\" >old\n"
           "grep -q semver_parse old\n"
           "exports \"$(libdir)\" | comm -23 old -",
           "");
}

Test(builds, generated_version_files_still_serve)
{
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                 "find_package(SemVer REQUIRED)\n"
                                 "semver_from_git(FOO HEADER version.h)\n"
                                 "project(foo VERSION ${FOO_VERSION_CORE} LANGUAGES NONE)\n"
                                 "semver_write_version_file(FooConfigVersion.cmake\n"
                                 "  VERSION ${FOO_VERSION_FULL} ARCH_INDEPENDENT)\n"
                                 "file(TOUCH ${PROJECT_BINARY_DIR}/FooConfig.cmake)\n");
    given("git add .\n"
          "release v1.4.2\n"
          "cmake -S . -B ../old -DCMAKE_PREFIX_PATH=\"$RELEASED\"\n"
          "grep -qF \"SemVer_DIR:PATH=$RELEASED\" ../old/CMakeCache.txt\n"
          "configure");
    prints("grep '^#define' ../old/version.h | grep -vxFf build/version.h || true", "");

    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                 "project(consumer NONE)\n"
                                 "find_package(SemVer REQUIRED)\n"
                                 "semver_find_package(Foo ${RANGE} REQUIRED)\n"
                                 "message(\"[${Foo_SEMVER}]\")\n");
    succeeds("rm -r build\n"
             "configure -DRANGE='~1.4' -DFoo_DIR=\"$SCRATCH/old\" >../log",
             "[1.4.2]");
    refuses("configure -DRANGE='^2' >../log", 1, "1.4.2");
}

Test(builds, the_interface_of_libsemver_has_only_grown)
{
    prints("dump() {\n"
           "    git semver abi dump --header \"$1/include/semver.h\" \\\n"
           "        $(find \"$1\" -name libsemver.so)\n"
           "}\n"
           "dump \"$RELEASED\" >../old\n"
           "dump \"$PREFIX\" | git semver abi diff ../old - |\n"
           "    grep -v -e ^addition -e 'for: minor' -e 'for: none' || true\n"
           "grep -c '^symbol semver_parse =' ../old",
           "1");
}
