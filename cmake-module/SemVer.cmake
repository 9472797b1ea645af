# Defines the commands. FindSemVer.cmake, SemVerConfig.cmake and the top CMakeLists.txt load this.

if(CMAKE_VERSION VERSION_LESS 3.24)
  message(FATAL_ERROR "The SemVer module needs CMake 3.24 or later, and this is ${CMAKE_VERSION}")
endif()
if(COMMAND semver_find_package)
  return()
endif()

# A macro keeps the policies that it was defined under. find_package() and add_subdirectory() must
# behave as the project expects, so the macros that call them take the project's.
include("${CMAKE_CURRENT_LIST_DIR}/commands/find_package.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/fetch.cmake")

cmake_policy(PUSH)
cmake_policy(VERSION 3.24...4.3)
# A file calls no private function of a later one, except as a callback.
foreach(_semver_file
    internal/errors internal/paths internal/properties internal/tools internal/git
    version/parts version/version_file version/repository version/archive version/project version/header
    abi/settings
    gate/package_state gate/request gate/variables gate/policies gate/candidates gate/choose gate/fetched gate/check
    gate/search gate/find_modules gate/forwarding gate/watch gate/preloaded gate/arguments gate/binding gate/find_package
    fetch/url fetch/arguments fetch/remote fetch/outdated fetch/lock fetch/lookahead fetch/populate fetch/checkout
    fetch/redirect fetch/installed fetch/steps
    commands/abi commands/from_git commands/pkg_check_modules commands/require commands/summary commands/versions
    commands/write_version_file)
  include("${CMAKE_CURRENT_LIST_DIR}/${_semver_file}.cmake")
endforeach()
unset(_semver_file)
cmake_policy(POP)

_semver_watch_once(CMAKE_FIND_PACKAGE_NAME _semver_on_name)
