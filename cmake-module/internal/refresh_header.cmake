# Refreshes the HEADER of semver_from_git(). It takes `file`, `name`, `directory` and `options`.
# Build trees name this script in their rules, so its path and its arguments must not change.
cmake_minimum_required(VERSION 3.24)
include("${CMAKE_CURRENT_LIST_DIR}/script.cmake")
_semver_write_header_from_repository("${file}" "${name}" "${directory}" ${options})
