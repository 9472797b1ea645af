# Defines the commands. FindSemVer.cmake, SemVerConfig.cmake and the top CMakeLists.txt load this.

if(CMAKE_VERSION VERSION_LESS 3.24)
  message(FATAL_ERROR "The SemVer module needs CMake 3.24 or later, and this is ${CMAKE_VERSION}")
endif()
if(COMMAND semver_find_package)
  return()
endif()

# A macro keeps the policies that it was defined under. These call find_package(), which must
# behave as the project expects, so they take the project's.
include("${CMAKE_CURRENT_LIST_DIR}/commands/find_package.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/require.cmake")

cmake_policy(PUSH)
cmake_policy(VERSION 3.24)
include("${CMAKE_CURRENT_LIST_DIR}/internal/errors.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/tools.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/ledger.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/call_site.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/candidates.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/results.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/request.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/search.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/binding.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/git.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/archive.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/header.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/pkg_check_modules.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/versions.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/from_git.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/write_version_file.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/commands/summary.cmake")
cmake_policy(POP)
