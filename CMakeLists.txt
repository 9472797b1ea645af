cmake_minimum_required(VERSION 3.24)

include("${CMAKE_CURRENT_LIST_DIR}/cmake-module/SemVer.cmake")
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  # The other parts of the project that adds this one may still ask for it.
  file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/SemVerConfig.cmake"
    "include([==[${CMAKE_CURRENT_LIST_DIR}/cmake-module/FindSemVer.cmake]==])\n")
  file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/SemVerConfigVersion.cmake"
    "set(PACKAGE_VERSION_COMPATIBLE TRUE)\nset(PACKAGE_VERSION_EXACT TRUE)\n")
  # Before its project(), it gets the commands and no language enabled.
  if(NOT DEFINED PROJECT_NAME)
    return()
  endif()
endif()

project(git-semver VERSION 0.1.0 LANGUAGES C)

option(SEMVER_WITH_LIBGIT2 "Read repositories through libgit2, and not only through git" ${UNIX})
option(SEMVER_WERROR "Treat warnings in the product's source as errors" OFF)
set(SEMVER_SANITIZERS "" CACHE STRING "The value for -fsanitize=, such as address,undefined")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(SEMVER_FULL_VERSION "${PROJECT_VERSION}")

function(_semver_add_warnings target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /utf-8)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
  elseif(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
      -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings
      $<$<BOOL:${SEMVER_WERROR}>:-Werror>)
  endif()
endfunction()

# As a part of another project, this one is the commands above and a library to link if wanted.
if(NOT PROJECT_IS_TOP_LEVEL)
  add_subdirectory(libsemver EXCLUDE_FROM_ALL)
  return()
endif()

include(GNUInstallDirs)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()
if(SEMVER_SANITIZERS)
  add_compile_options(-fsanitize=${SEMVER_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SEMVER_SANITIZERS})
endif()

# The version in project() is that of the last release, and serves where there is no tag to go by.
set(tags "")
if(EXISTS "${PROJECT_SOURCE_DIR}/.git")
  _semver_watch_repository("${PROJECT_SOURCE_DIR}")
  _semver_run_in(git "${PROJECT_SOURCE_DIR}" git tag --list --merged HEAD "v[0-9]*")
  set(tags "${git_OUTPUT}")
endif()
file(STRINGS .git_archival.txt archived_tags REGEX "^describe-name: v")
if(tags OR archived_tags OR SEMVER_VERSION_OVERRIDE)
  semver_from_git(SEMVER FALLBACK ${PROJECT_VERSION})
  set(SEMVER_FULL_VERSION "${SEMVER_VERSION_FULL}")
endif()

add_subdirectory(libsemver)
add_subdirectory(git-semver)
add_subdirectory(cmake-module)
add_subdirectory(hooks)
install(DIRECTORY docs/ TYPE DOC)

if(WIN32)
  set(CPACK_GENERATOR ZIP)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(CPACK_GENERATOR TGZ DEB)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_PACKAGE_VERSION "${SEMVER_FULL_VERSION}")
set(CPACK_PACKAGE_CONTACT "The git-semver maintainers" CACHE STRING "The Maintainer of the .deb")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "semantic versions from the git tag to the CMake build")
set(CPACK_PACKAGE_DESCRIPTION
  "A git subcommand, push hooks, a CMake module and the C library that they share.")
set(CPACK_PRE_BUILD_SCRIPTS "${PROJECT_SOURCE_DIR}/.debian.cmake")
set(CPACK_STRIP_FILES ON)
# To dpkg, '~' marks a pre-release.
string(REPLACE "-" "~" CPACK_DEBIAN_PACKAGE_VERSION "${SEMVER_FULL_VERSION}")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION vcs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "git (>= 1:2.31)")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake (>= 3.24), pkgconf")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_SOURCE_GENERATOR "")
include(CPack)

option(BUILD_TESTING "Build the tests, if Criterion is there" ${UNIX})
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
