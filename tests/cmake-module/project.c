#include "project.h"

#include <stdlib.h>

void enter_scratch_with_ninja(void)
{
    enter_scratch();
    setenv("CMAKE_GENERATOR", "Ninja", 1);
}

void project(const char *languages, const char *body)
{
    write_file("CMakeLists.txt", format("cmake_minimum_required(VERSION 3.24...4.3)\n"
                                        "project(consumer %s)\n"
                                        "find_package(SemVer REQUIRED)\n"
                                        "%s\n",
                                        languages, body));
}

bool cmake_is_at_least(const char *version)
{
    write_file("../version.cmake", format("if(CMAKE_VERSION VERSION_LESS %s)\n"
                                          "  message(STATUS older)\n"
                                          "endif()\n",
                                          version));
    return !*shell("cmake -P ../version.cmake").out;
}

const char *author_warnings(void)
{
    return cmake_is_at_least("4.4") ? "author" : "dev";
}
