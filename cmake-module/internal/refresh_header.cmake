# The script that _semver_refresh_header_at_build() has the build run.
cmake_minimum_required(VERSION 3.24)

set_property(GLOBAL PROPERTY _SEMVER_TOOL_semver-cmake "${semver}")
set_property(GLOBAL PROPERTY _SEMVER_TOOL_git-semver "${git_semver}")
include("${CMAKE_CURRENT_LIST_DIR}/../SemVer.cmake")
_semver_write_header_from_repository("${file}" "${name}" "${directory}" ${options})
