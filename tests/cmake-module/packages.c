/* Real packages of the system, and Find modules with the habits of real ones. */
#include "project.h"

SCRATCH_SUITE(packages);

Test(packages, zlib)
{
    project("C", "semver_find_package(ZLIB \"^1.2.11\" REQUIRED)\n"
                 "add_executable(app app.c)\n"
                 "target_link_libraries(app ZLIB::ZLIB)");
    write_file("app.c", "#include <zlib.h>\n"
                        "int main(void) { return !zlibVersion(); }\n");
    given("configure >../log\n"
          "cmake --build build\n"
          "build/app");

    const char *version = shell("pkg-config --modversion zlib").out;
    project("C", "semver_find_package(ZLIB \">=2 || <1\" REQUIRED)");
    refuses("configure >../log", 1, "\">=2 || <1\"", format("%s at /", version));
    project("C", "semver_find_package(ZLIB 1.0...<1.1)\n"
                 "get_property(found GLOBAL PROPERTY PACKAGES_FOUND)\n"
                 "message([${ZLIB_FOUND}|${found}])");
    succeeds("configure >../log", "[FALSE|SemVer]");
    project("C", "function(look)\n"
                 "find_package(ZLIB)\n"
                 "endfunction()\n"
                 "look()\n"
                 "semver_require(ZLIB ^2)");
    refuses("configure >../log", 1, "ZLIB is loaded already", version);
}

Test(packages, slow_only_the_searchs_own_answer_is_the_version)
{
    project("C", "set(ZLIB_VERSION 9.0.0 CACHE STRING \"to download\")\n"
                 "semver_find_package(ZLIB ^9 REQUIRED)");
    refuses("configure >../log", 1, "no acceptable version of ZLIB");
    project("C", "function(look)\n"
                 "find_package(ZLIB QUIET)\n"
                 "endfunction()\n"
                 "look()\n"
                 "cmake_language(CALL ${GATE} ZLIB ^1.2)");
    prints("configure >../log -DGATE=semver_require\n"
           "configure >../log -DGATE=semver_find_package",
           "");
}

Test(packages, slow_are_gated_compiled_and_linked)
{
    skip_unless("pkg-config --exists openssl libcurl python3-embed fmt libgit2");
    project("C CXX", "semver_require(CURL \">=7.68 <7.87 || >=7.88\")\n"
                     "find_package(CURL REQUIRED)\n"
                     "semver_find_package(OpenSSL \"^1.1 || ^3\" REQUIRED COMPONENTS Crypto)\n"
                     "semver_find_package(Python3 ^3.8 REQUIRED Development.Embed)\n"
                     "semver_find_package(fmt >=8 REQUIRED)\n"
                     "semver_pkg_check_modules(GIT2 libgit2 ^1.1 REQUIRED IMPORTED_TARGET)\n"
                     "semver_find_package(PkgConfig >=0.29 REQUIRED)\n"
                     "add_executable(app app.cpp)\n"
                     "target_link_libraries(app CURL::libcurl OpenSSL::Crypto Python3::Python\n"
                     "  fmt::fmt PkgConfig::GIT2)\n"
                     "file(WRITE gated \"${CURL_SEMVER} ${OpenSSL_SEMVER} ${Python3_SEMVER} \"\n"
                     "  \"${fmt_SEMVER} ${GIT2_SEMVER}\")");
    write_file(
        "app.cpp",
        "#include <Python.h>\n"
        "#include <curl/curl.h>\n"
        "#include <fmt/core.h>\n"
        "#include <git2.h>\n"
        "#include <openssl/crypto.h>\n"
        "int main() {\n"
        "    fmt::print(\"{} {} {} {}.{}.{} {}\", curl_version_info(CURLVERSION_NOW)->version,\n"
        "        OpenSSL_version(OPENSSL_VERSION_STRING), PY_VERSION, FMT_VERSION / 10000,\n"
        "        FMT_VERSION / 100 % 100, FMT_VERSION % 100, LIBGIT2_VERSION);\n"
        "    return !Py_GetVersion() || !git_libgit2_features();\n"
        "}\n");
    given("configure >../log -G Ninja -DPython3_ROOT_DIR=/usr\n"
          "cmake --build build");
    prints("build/app", shell("cat gated").out);
}

Test(packages, pkg_config)
{
    given("mkdir 'p c'\n"
          "printf 'libdir=/x\\nName: a\\nDescription: a\\nVersion: 3.0.0~rc1\\n' >'p c/a.pc'");
    project("NONE", "set(ENV{PKG_CONFIG_PATH} \"${PROJECT_SOURCE_DIR}/p c\")\n"
                    "semver_pkg_check_modules(A a ${R} IMPORTED_TARGET ${MORE})\n"
                    "if(TARGET PkgConfig::A)\n"
                    "set(target target)\n"
                    "endif()\n"
                    "message([${A_FOUND}|${A_VERSION}|${A_SEMVER}|${target}])");
    succeeds("configure >../log -DR=^3", "[|||]");
    refuses("configure >../log -DMORE=REQUIRED", 1, "3.0.0~rc1 at /x", "PKG_CONFIG_PATH");
    succeeds("configure >../log -DMORE=INCLUDE_PRERELEASE", "[1|3.0.0~rc1|3.0.0-rc1|target]");
    succeeds("sed -i s/3.0.0~rc1/4/ p*/a.pc\n"
             "configure >../log",
             "[|||]");
}

Test(packages, find_modules_name_their_version_in_many_ways)
{
    static const char *const cases[][3] = {
        {"Odd", "set(Odd_VERSION_STRING 1.2)", "[1.2.0]"},
        {"Odd", "set(ODD_VERSION 1.1.1w)", "[1.1.1+w]"},
        {"Odd", "set(ODD_VERSION_STRING 0)", "[0.0.0]"},
        {"Boost", "set(Boost_VERSION 107400)\nset(Boost_VERSION_STRING 1.74.0)", "[1.74.0]"},
        {"ZLIB", "set(ZLIB_VERSION_STRING [[1.3.#define ZLIB_VERSION \"1.3\"]])", "[1.3.0]"},
        {"Odd", "", "[]"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *name = cases[i][0];

        write_file(format("Find%s.cmake", name),
                   format("set(%s_FOUND TRUE)\n%s\n", name, cases[i][1]));
        project("NONE", format("set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR})\n"
                               "set(%s_VERSION 9.9.9)\n"
                               "semver_find_package(%s *)\n"
                               "message([${%s_SEMVER}])",
                               name, name, name));
        succeeds("configure >../log", cases[i][2]);
    }
}

Test(packages, slow_a_gated_or_bound_call_leaves_what_the_plain_one_does)
{
    skip_unless("pkg-config --exists expat libxml-2.0 libpng libjpeg sqlite3 freetype2 liblzma \\\n"
                "    lua5.4 gtest spdlog yaml-cpp nlohmann_json");
    given("cp -R \"$SOURCE\"/tests/cmake-module/differential/* .\n"
          "for way in plain gated bound; do\n"
          "    rm -rf build\n"
          "    configure -G Ninja -DWAY=$way >../said 2>&1\n"
          "    grep -v -e ' done (' -e '^Call Stack' -e '^  CMakeLists' ../said |\n"
          "        sed '/^CMake Warning/s/ at .*//; /^  package.CMakeLists/d' >../$way\n"
          "    sed -E 's/(TryCompile-|cmTC_)[[:alnum:]]*//g' build/state >>../$way\n"
          "done");
    prints("grep -c -e '^Boost: Boost::headers TYPE' -e '^PACKAGES_NOT_FOUND=.*GSL;Absent' \\\n"
           "    ../plain",
           "2");
    prints("diff ../plain ../gated", "");
    prints("diff ../plain ../bound", "");
}

Test(packages, slow_a_module_that_chooses_by_version_is_told_the_range)
{
    skip_unless("pkg-config --exists lua5.1 lua5.4");
    project("C", "semver_find_package(Lua ~5.1 REQUIRED)\n"
                 "message([${Lua_SEMVER}|${Lua_FIND_VERSION}])");
    succeeds("configure_afresh >../log", "[5.1.5|]");
    succeeds("configure >../log", "[5.1.5|]");
    /* The library is cached, so other headers would not fit it. */
    project("C", "semver_find_package(Lua ~5.4 REQUIRED)");
    refuses("configure >../log", 1, "5.1.5 fails '~5.4'", "--fresh");
    project("C", "semver_require(Lua 5.1.x)\n"
                 "find_package(Lua 5.1 REQUIRED)\n"
                 "message([${Lua_SEMVER}])");
    succeeds("configure_afresh >../log", "[5.1.5]");
    project("C", "semver_find_package(Lua ~5.1.9 REQUIRED)");
    refuses("configure_afresh >../log", 1, "5.1.5 fails '~5.1.9'");
    project("NONE", "semver_find_package(Python3 ~3.1 REQUIRED)");
    refuses("configure_afresh >../log", 1, "SemVer had the module look for 3.1.0...<3.2.0");

    write_file("FindOdd.cmake", "message(\"told ${Odd_FIND_VERSION_RANGE}\")\n");
    project("NONE", "set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR})\n"
                    "semver_find_package(Odd \"~1.2 || 2.0.1\")");
    succeeds("configure_afresh >../log", "told 1.2.0...2.0.1\n");
}
