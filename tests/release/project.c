#include "project.h"

void enter_project(void)
{
    enter_repository();
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.24)\n"
               "project(foo VERSION 1.0.0 LANGUAGES C)\n"
               "add_executable(foo foo.c)\n"
               "target_compile_definitions(foo PRIVATE BUILT=\"${foo_VERSION}\")\n");
    write_file("foo.h", "#define FOO_VERSION \"1.0.0\"\n"
                        "#define FOO_VERSION_MAJOR 1\n"
                        "#define FOO_VERSION_MINOR 0\n"
                        "#define FOO_VERSION_PATCH 0\n");
    write_file(
        "foo.c",
        "#include <stdio.h>\n"
        "#include \"foo.h\"\n"
        "int main(void) { printf(\"%s %s %d\\n\", BUILT, FOO_VERSION, FOO_VERSION_MINOR); }\n");
    write_file(".gitsemver", "[semver]\n"
                             "versionFile = CMakeLists.txt\n"
                             "versionFile = foo.h\n"
                             "changelogFile = CHANGELOG.md\n"
                             "branch = main\n"
                             "branch = maint\n");
    given("git add .\n"
          "release v1.0.0\n"
          "commit 'feat: add search'\n"
          "git init -q --bare ../origin\n"
          "sed /changelog/d .gitsemver >>../origin/config\n"
          "git -C ../origin semver hook install\n"
          "git remote add origin ../origin\n"
          "git push -qu origin main v1.0.0");
}
