/* The `file` rule, on manifests as people write them. */
#include <string.h>

#include "support/shell.h"

REPOSITORY_SUITE(manifests);

struct manifest {
    const char *contents;
    const char *tag;
    const char *objection; /* NULL if the tag passes */
};

static void check(const char *setting, const struct manifest *cases, size_t count)
{
    static const char *const savings[] = {"cat", "sed '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/'"};
    const char *name = format("%.*s", (int)strcspn(setting, ":"), setting);

    given(format("git config semver.versionFile sub/%s\n"
                 "mkdir -p sub",
                 setting));
    for (size_t i = 0; i < 2 * count; i++) {
        const struct manifest *manifest = &cases[i / 2];
        const char *command = format("%s <../manifest >sub/%s\n"
                                     "git add .\n"
                                     "commit a\n"
                                     "git tag -d $(git tag) >/dev/null\n"
                                     "git tag %s\n"
                                     "git semver audit",
                                     savings[i % 2], name, manifest->tag);

        write_file("../manifest", manifest->contents);
        if (manifest->objection)
            refuses(command, 1, manifest->objection, "[file]");
        else
            prints(command, "");
    }
}

#define CHECK(name, ...)                                                                           \
    check(name, (const struct manifest[]){__VA_ARGS__},                                            \
          sizeof((const struct manifest[]){__VA_ARGS__}) / sizeof(struct manifest))

Test(manifests, cmake)
{
    CHECK("CMakeLists.txt",
          {"cmake_minimum_required(VERSION 3.24)\n"
           "# project(old VERSION 0.1.0)\n"
           "#[=[\n"
           "project(x VERSION 0.2.0) ]] ]=]\n"
           "message(\"project(y VERSION \\\" 0.3.0)\" [[)]] a\\) (b))\n"
           "PROJECT (\n"
           "  VERSION # the name\n"
           "  DESCRIPTION VERSION\n"
           "  VERSION \"1.2.3\" LANGUAGES C)\n"
           "set_target_properties(t PROPERTIES VERSION 9.0.0)\n",
           "v1.2.3-rc.1", NULL},
          {"project(a VERSION 1.2)", "v1.2.0", NULL},
          {"project(a VERSION 1.2.3.4)\nproject(b C)", "v1.2.3", NULL},
          {"project(a VERSION 1.2.3)", "v1.2.4", "declares '1.2.3'"},
          {"project(a VERSION ${V})", "v1.2.3", "computed version, '${V}'"},
          {"my_project(a VERSION 1.2.3)\n! project(a C)", "v1.2.3", "declares no version"},
          {"if(A)\nproject(a VERSION 1.2.3)\nelse()\nproject(a VERSION 2.0.0)\nendif()", "v1.2.3",
           "more than one"});
}

Test(manifests, cmake_variables)
{
    CHECK(
        "CMakeLists.txt", {"set(V 1.2.3)\nproject(a VERSION ${V})\nset(V 9)", "v1.2.3", NULL},
        {"set(V \"1.2.3\" CACHE STRING \"\")\nproject(a VERSION \"${V}\")", "v1.2.4",
         "declares '1.2.3'"},
        {"set(A 1)\nSET(B 2)\nset(C 3)\nproject(a VERSION ${A}.${B}.${C})", "v1.2.3-rc.1", NULL},
        {"set(A 1)\nset(B 2)\nset(V ${A}.${B}.3)\nproject(a VERSION ${V})", "v1.3.0",
         "declares '1.2.3'"},
        {"set(V 1.2.3)\nif(X)\nset(V 2.0.0)\nendif()\nproject(a VERSION ${V})", "v1.2.3",
         "computed"},
        {"set(V 1.2.3)\nfile(STRINGS VERSION V)\nproject(a VERSION ${V})", "v1.2.3", "computed"},
        {"cmake_minimum_required(VERSION 3.10)\nset(VERSION 1.2.3)\nproject(a VERSION ${VERSION})",
         "v1.2.3", NULL},
        {"set(V ${V}.1)\nproject(a VERSION ${V})", "v1.2.3", "computed"},
        {"project(a VERSION 1.2.3)\nproject(a_tests VERSION ${PROJECT_VERSION})", "v1.2.3", NULL},
        {"project(a VERSION 1.2.3-rc1)", "v1.2.3", "not a valid version in such a file"});
    CHECK("version.cmake:A_VERSION",
          {"set(A_VERSION_MAJOR 1)\nset(A_VERSION_MINOR 2)\nset(A_VERSION_PATCH 3)\n"
           "set(A_VERSION ${A_VERSION_MAJOR}.${A_VERSION_MINOR}.${A_VERSION_PATCH})",
           "v1.2.3", NULL},
          {"set(B_VERSION 1.2.3)", "v1.2.3", "gives 'A_VERSION' no version"});
}

#define PARTS                                                                                      \
    "#define A_VERSION_MAJOR 1\n"                                                                  \
    "#define A_VERSION_MINOR (2U)\n"

Test(manifests, headers)
{
    CHECK(
        "a.h",
        {"/*\n"
         "#define A_VERSION \"9.0\"\n"
         "*/\n"
         "char *s = \"/*\";\n"
         "  #  define A_VERSION \\\n"
         " \"1.2.3\" // c\n"
         "#define A_VERSION_NUM 0x010203\n"
         "#define A_ABI_VERSION \"4.0\"\n"
         "#define A_VERSION_AT_LEAST(x) x",
         "v1.2.3", NULL},
        {"#define A_VERSION \"1.2.3-rc1\"", "v1.2.3", "declares '1.2.3-rc1'"},
        {PARTS "#define A_VERSION_RELEASE 3 /* c */", "v1.2.3-rc.1", NULL},
        {PARTS "#define A_VERSION_PATCH 3", "v1.2.4", "version on line 1 of sub/a.h and wherever"},
        {PARTS "#define A_VERSION_PATCH B", "v1.2.0", "computed version, 'B'"},
        {PARTS "#define A_VERSION_STRING \"1.2.3\"", "v1.2.3", NULL},
        {PARTS "#define A_VERSION_PATCH 4\n#define A_VERSION \"1.2.3\"", "v1.2.3", "more than one"},
        {"#define A_MAJOR_VERSION 1\n#define A_MINOR_VERSION 2\n#define A_MICRO_VERSION 3",
         "v1.2.3", NULL},
        {"#if B\n#define A_VERSION \"1.2.3\"\n#else\n#define A_VERSION \"2.0\"\n#endif", "v1.2.3",
         "'sub/a.h:<NAME>'"},
        {"#define A_MAJOR_VERSION 1\n#define A_MINOR_VERSION 2\n#define A_PATCHLEVEL 3", "v1.2.0",
         "declares '1.2.3'"},
        {PARTS "#define A_VERSION_REVISION 3\n#define A_VERSION_PATCH 0", "v1.2.3", NULL},
        {"#define A_VERSION STRING(B)", "v1.2.3", "computed version"},
        {"int a;", "v1.2.3", "declares no version"});
    CHECK("a.hpp:A_VERSION",
          {"#define B_VERSION \"9.0\"\n" PARTS "#define A_VERSION_PATCH 3", "v1.2.3", NULL},
          {"// A_VERSION = 9.0\nconstexpr char A_VERSION[6] = \"1.2.3\";", "v1.2.3", NULL});
}

Test(manifests, autoconf)
{
    CHECK("configure.ac",
          {"dnl AC_INIT(a, 9.0)\n# AC_INIT(a, 8.0)\nAC_INIT([a, b],\n [1.2.3-rc1], [c])",
           "v1.2.3-rc1", NULL},
          {"AC_INIT(a, 1.2.3)", "v1.2.4", "declares '1.2.3'"},
          {"AC_INIT(a, 1.2.3)", "v1.2.3-rc1", NULL},
          {"AC_INIT(a, 1.2.3-rc1)", "v1.2.3-rc2", "declares '1.2.3-rc1'"},
          {"m4_define([a_major], [1])\n"
           "m4_define(a_minor, 2)\n"
           "m4_define([a_version], [a_major.a_minor[.]3])\n"
           "AC_INIT([a], a_version)",
           "v1.2.3", NULL},
          {"AC_INIT([a], m4_esyscmd([cat VERSION]))", "v1.2.3", "computed version"},
          {"m4_include([v.m4])\nAC_INIT([a], [1.2.a_patch])", "v1.2.0", "computed version"},
          {"m4_if(A, B, [m4_define([v], [1.2.3])])\nAC_INIT([a], v)", "v1.2.3", "computed version"},
          {"AC_INIT(src/a.c)", "v1.2.3", "declares no version"});
}

Test(manifests, vcpkg)
{
    CHECK(
        "vcpkg.json",
        {"{\"dependencies\": [{\"version>=\": \"9\"}], \"port-version\": 4, \"version\": \"1.2\"}",
         "v1.2.0", NULL},
        {"{\"version-semver\": \"1.2.3-rc.1\"}", "v1.2.3-rc.1", NULL},
        {"{\"version-string\": \"1.2.3\"}", "v1.2.4", "declares '1.2.3'"});
}

Test(manifests, a_name_or_a_mark_serves_in_any_file)
{
    CHECK("Makefile:VERSION",
          {"# VERSION = 9.0\nSO_VERSION = 4\nVERSION := 1.2.3\nX = $(VERSION)", "v1.2.3", NULL},
          {"VERSION = 1.2$(PATCH)", "v1.2.0", "computed version"},
          {"VERSION = 1.2.3\nVERSION = 1.2.4", "v1.2.3", "more than one"});
    CHECK("a.xml:Version", {"<a b=\"2.0\"><Version>1.2.3</Version></a>", "v1.2.3", NULL});
    CHECK("README.md",
          {"Needs 3.24.\n"
           "Get v1.2.3. <!-- git-semver: version -->\n"
           "<!-- git-semver: version -->\n"
           "`a-1.2.3.tar.gz`",
           "v1.2.3", NULL},
          {"a\n\nversion = '1.2.3' # git-semver: version", "v1.2.4", "the version on line 3 of"},
          {"1.2.3 # git-semver: version\n1.2.4 # git-semver: version", "v1.2.3", "more than one"},
          {"version = get() # git-semver: version\nother = 1.2.3", "v1.2.3", "computed version"});
}

Test(manifests, a_marked_banner_does_not_hide_the_macros)
{
    CHECK(
        "a.h",
        {"// a 1.2.3 git-semver: version\n" PARTS "#define A_VERSION_PATCH 2", "v1.2.3",
         "more than one"},
        {"#define B_VERSION \"9.0\"\nchar *a = \"1.2.3\"; // git-semver: version", "v1.2.3", NULL});
}

#define MEMBER(name, version) "[[package]]\nname = \"" name "\"\nversion = \"" version "\"\n"

Test(manifests, cargo_lock)
{
    CHECK("Cargo.lock", {MEMBER("a", "1.2.3") MEMBER("b", "1.2.3"), "v1.2.3", "more than one"});
    CHECK("Cargo.lock:b", {MEMBER("a", "0.1.0") MEMBER("b", "1.2.3"), "v1.2.3", NULL},
          {MEMBER("a", "1.2.3") MEMBER("b", "1.2.2"), "v1.2.3", "declares '1.2.2'"});
}

Test(manifests, package_json)
{
    CHECK("package.json",
          {"{\"name\": \"version\", \"x\": [{\"version\": \"9.0.0\"}],\n"
           " \"d\": \"\\\"version\\\": }\", // \"version\": \"8\"\n"
           " /* { */ \"version\"\n"
           " :\n"
           " \"1.2.3-rc.1\", \"scripts\": {\"version\": \"make\"}}",
           "v1.2.3-rc.1+b", NULL},
          {"{\"version\": \"1.2.3-rc.1\"}", "v1.2.3", "declares '1.2.3-rc.1'"},
          {"{\"version\": \"1.2.3+a\"}", "v1.2.3+b", "declares '1.2.3+a'"},
          {"{\"version\": \"1.2.4\", \"version\": \"1.2.3\"}", "v1.2.3", "more than one"},
          {"{\"version\": \"next\"}", "v1.2.3", "which is no version"},
          {"{\"version\": null, \"engines\": {\"version\": \"1.2.3\"}}", "v1.2.3",
           "declares no version"});
}

Test(manifests, cargo)
{
    CHECK("Cargo.toml",
          {"[dependencies.a]\n"
           "version = \"9\"\n"
           "[ package ] # c\n"
           "description = \"\"\"\n"
           "version = \"8\"\n"
           "[x]\"\"\"\"\n"
           "keywords = [ # ]\n"
           " [\"a\"],\n"
           " 'b#']\n"
           "rust-version = \"1.7\"\n"
           "\"version\"='1.2.3' # c\n"
           "[[bin]]\n"
           "version = \"7\"",
           "v1.2.3", NULL},
          {"[package]\n<<<<<<< HEAD\nversion = '1.2.3'\n=======\nversion = '1.2.4'", "v1.2.3",
           "more than one"},
          {"[package]\nversion = '1.2'", "v1.2.0", "not a valid version in such a file"},
          {"[package]\nversion = 'v1.2.0'", "v1.2.0", "not a valid version in such a file"},
          {"package = { name = \"x\", metadata = { version = \"9\" }, version = \"1.2.0\" }\n"
           "version = '8'",
           "v1.2.0", NULL},
          {"package.version = \"1.2.3\"", "v1.2.4", "declares '1.2.3'"},
          {"[package]\nversion.workspace = true\n[workspace.package]\nversion = \"1.2.3\"",
           "v1.2.3", NULL},
          {"[workspace.package]\nversion = \"1.2.3\"", "v1.2.3", NULL},
          {"[package]\nversion = { workspace = true }", "v1.2.3", "computed version"},
          {"[package]\n"
           "name = \"a\"\n"
           "[workspace.package]\n"
           "version = \"1.2.3\"\n"
           "[dependencies]\n"
           "b = { version = \"1.2.3\" }",
           "v1.2.3", "declares no version"});
}

Test(manifests, pyproject)
{
    CHECK(
        "pyproject.toml",
        {"[tool.x]\nversion = \"9\"\n[project]\nversion = \"1.2.3rc1\"", "v1.2.3-rc.1", NULL},
        {"[project]\nversion = \"1.2.0b2\"", "v1.2.0-beta.2", NULL},
        {"[project]\nversion = \"1.2.0b2\"", "v1.2.0-beta.20", "declares '1.2.0b2'"},
        {"[project]\nversion = \"1.2.0.post1\"", "v1.2.0", "declares '1.2.0.post1'"},
        {"[project]\ndynamic = [\"readme\"]\n[tool.poetry]\nversion = \"1.2.3\"", "v1.2.3", NULL},
        {"[project]\ndynamic = [\n \"readme\",\n 'version',\n]\n[tool.poetry]\nversion = \"1.2.3\"",
         "v1.2.3", "computed version"});
}

Test(manifests, meson)
{
    CHECK("meson.build",
          {"# version: '9'\n"
           "project('version: \\')', ['c'],\n"
           "  meson_version: '>=1', default_options: {version: '8'},\n"
           "  license: '''a'b''', version : '1.2.3' # c\n"
           ")\n"
           "dependency('z', version: '7')",
           "v1.2.3", NULL},
          {"project('a', version: \\\n '1.2.3' \\\n)", "v1.2.3", NULL},
          {"project('a', version: '1.2.3',)", "v2.0.0", "declares '1.2.3'"},
          {"project('a', version: files('VERSION'))", "v1.2.3",
           "computed version, 'files('VERSION'))'"},
          {"project('a', version: '1.2.3' + suffix)", "v1.2.3", "computed version"},
          {"project('a', 'c')\ndependency('z', version: '1.2.3')", "v1.2.3", "declares no version"},
          {"library('a', version: '1.2.3')", "v1.2.3", "declares no version"});
}

Test(manifests, a_bare_file)
{
    CHECK("VERSION", {"\n# the version\n  v1.2.3 \n\n", "v1.2.3", NULL},
          {"", "v1.2.3", "declares no version"}, {"1.2.3\n1.2.4\n", "v1.2.3", "more than one"});
    refuses("git -c semver.versionFile=sub semver audit", 1,
            "'sub' is absent, or is not a regular file");
    prints("echo 2.0.0 | iconv -t UTF-16 >sub/VERSION\n"
           "git add .\n"
           "git tag -d v1.2.3 >/dev/null\n"
           "release v2.0.0\n"
           "git semver audit",
           "");
}
