add_executable(bench-micro EXCLUDE_FROM_ALL bench/micro.c)
target_link_libraries(bench-micro PRIVATE semver_static)

add_subdirectory(fuzz)

# libsemver guards its own interface.
if(TARGET abi-dump)
  set_property(GLOBAL PROPERTY _SEMVER_TOOL_abi-dump "$<TARGET_FILE:abi-dump>")
  semver_abi(semver FILE ../libsemver/libsemver.abi HEADERS ../libsemver/include/semver.h)
  add_dependencies(semver-abi-update abi-dump)
endif()

find_package(PkgConfig QUIET)
pkg_check_modules(CRITERION QUIET IMPORTED_TARGET criterion)
if(NOT CRITERION_FOUND)
  message(STATUS "The tests are left out: Criterion (libcriterion-dev) was not found")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC _XOPEN_SOURCE=700)
target_compile_options(test_support PUBLIC -Wall -Wextra -O0)
target_link_libraries(test_support PUBLIC PkgConfig::CRITERION semver_static)

# add_suite(<name> <program> [SLOW] [ONLY <pattern>] [WRAPPER <script>] [ENVIRONMENT <setting>...])
#
# Runs the program's tests against a copy that is installed outside the checkout. A suite that is SLOW
# is left to `tests/run --all`.
function(add_suite name program)
  cmake_parse_arguments(PARSE_ARGV 2 arg SLOW "ONLY;WRAPPER" ENVIRONMENT)
  add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/support/with-installation"
    "${PROJECT_BINARY_DIR}" ${arg_WRAPPER} "$<TARGET_FILE:${program}>")
  set(environment "SOURCE=${PROJECT_SOURCE_DIR}" "SANITIZERS=${SEMVER_SANITIZERS}" ${arg_ENVIRONMENT})
  if(arg_ONLY)
    list(APPEND environment "CRITERION_TEST_PATTERN=${arg_ONLY}")
  endif()
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
  if(arg_SLOW)
    set_tests_properties(${name} PROPERTIES LABELS slow)
  endif()
endfunction()

function(add_test_program folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c)
  add_executable(test-${folder} ${sources})
  target_link_libraries(test-${folder} PRIVATE test_support)
endfunction()

# In these, a test that takes many seconds has a name that starts with `slow_`.
foreach(folder cmake-module git-semver hooks release install libsemver)
  add_test_program(${folder})
  add_suite(${folder} test-${folder} ONLY "*/!(slow_*)")
  add_suite(${folder}-slow test-${folder} ONLY "*/slow_*" SLOW)
endforeach()
target_link_libraries(test-git-semver PRIVATE git_semver_parts)
target_link_options(test-libsemver PRIVATE -Wl,--wrap=malloc,--wrap=free)

# The tests of git-semver and the hooks run once more on the back end that starts git's commands. Those
# that are about reading a repository are a suite of their own, for .ci/run to run under sanitizers.
set(reading "@(changelog|clones|damage|layouts|paths|reading)/*")
add_suite(reading-through-git test-git-semver ONLY "${reading}" ENVIRONMENT GIT_SEMVER_BACKEND=git SLOW)
add_suite(git-semver-through-git test-git-semver ONLY "!(${reading})" ENVIRONMENT GIT_SEMVER_BACKEND=git SLOW)
add_suite(hooks-through-git test-hooks ENVIRONMENT GIT_SEMVER_BACKEND=git SLOW)

add_test_program(interface)
add_suite(interface test-interface)

add_test_program(limits)
add_suite(limits test-limits SLOW)

# It needs Wine, so tests/windows/run starts it.
add_test_program(windows)

add_test_program(compatibility)
add_suite(compatibility test-compatibility SLOW
  WRAPPER "${CMAKE_CURRENT_SOURCE_DIR}/compatibility/with-releases")
