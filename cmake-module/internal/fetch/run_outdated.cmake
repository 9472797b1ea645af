# Prints the table of the target semver-outdated. It takes `top`, the source directory.
# Build trees name this script in their rules, so its path and its arguments must not change.
cmake_minimum_required(VERSION 3.24)
include("${CMAKE_CURRENT_LIST_DIR}/../script.cmake")
_semver_print_outdated("${top}")
