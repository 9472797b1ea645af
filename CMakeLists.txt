cmake_minimum_required(VERSION 3.24)

include("${CMAKE_CURRENT_LIST_DIR}/cmake-module/SemVer.cmake")
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  include(cmake-module/Embed.cmake)
  # Before its own project(), the outer project gets the commands and no language enabled.
  if(NOT DEFINED PROJECT_NAME)
    return()
  endif()
endif()

project(git-semver VERSION 0.1.0 LANGUAGES C)
set(SEMVER_FULL_VERSION "${PROJECT_VERSION}")

option(SEMVER_WITH_LIBGIT2 "Read repositories through libgit2, and not only through git" ${UNIX})
option(SEMVER_WERROR "Treat warnings in the product's source as errors" OFF)
set(SEMVER_SANITIZERS "" CACHE STRING "The value for -fsanitize=, such as address,undefined")
include(libsemver/Compiler.cmake)

# As a part of another project, this one is the commands above and a library to link if wanted.
if(NOT PROJECT_IS_TOP_LEVEL)
  add_subdirectory(libsemver EXCLUDE_FROM_ALL)
  return()
endif()

include(GNUInstallDirs)
include(git-semver/packaging/version.cmake)

add_subdirectory(libsemver)
add_subdirectory(git-semver)
add_subdirectory(cmake-module)
add_subdirectory(hooks)
install(DIRECTORY docs/ TYPE DOC)
add_subdirectory(git-semver/packaging)

option(BUILD_TESTING "Build the tests, if Criterion is there" ${UNIX})
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
