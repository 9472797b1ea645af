# Runs semver_abi()'s target and test. It takes `settings`, and `action`: output or check.
# Build trees name this script in their rules, so its path and its arguments must not change.
cmake_minimum_required(VERSION 3.24)
include("${CMAKE_CURRENT_LIST_DIR}/errors.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/../abi/run.cmake")
