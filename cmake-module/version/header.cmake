# The HEADER of semver_from_git().

# Writes the header, unless it would not change, so that nothing is recompiled for it.
function(_semver_write_header file name version dirty)
  _semver_parse_version(version semver_from_git version)
  string(MAKE_C_IDENTIFIER "${name}" name)
  file(READ "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/version.h.in" template)
  string(CONFIGURE "${template}" contents @ONLY)
  set(present "")
  if(EXISTS "${file}")
    file(READ "${file}" present)
  endif()
  if(NOT present STREQUAL contents)
    file(WRITE "${file}" "${contents}")
  endif()
endfunction()

# Like _semver_write_header(), with the repository's version. Further arguments go to `git semver describe`.
function(_semver_write_header_from_repository file name directory)
  _semver_tool(tool git-semver)
  _semver_run_in(describe "${directory}" "${tool}" describe --dirty "--format=%(version) %(dirty)" ${ARGN})
  if(NOT describe_OUTPUT MATCHES "^(.+) (true|false)$")
    _semver_fail("cannot refresh ${file}:\n${describe_ERRORS}")
  endif()
  string(COMPARE EQUAL "${CMAKE_MATCH_2}" true dirty)
  _semver_write_header("${file}" "${name}" "${CMAKE_MATCH_1}" ${dirty})
endfunction()

# Adds a target that refreshes the header at each build.
# An edit makes the tree dirty without touching a ref, so this cannot wait for a reconfigure.
function(_semver_refresh_header_at_build file name directory)
  _semver_tool(semver_cmake semver-cmake)
  _semver_tool(git_semver git-semver)
  string(MAKE_C_IDENTIFIER "${name}_version_header" target)
  set(options "${ARGN}")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../internal/refresh_header.cmake")
  _semver_escape_genex(semver_cmake git_semver file directory options script)
  add_custom_target(${target} ALL
    COMMAND "${CMAKE_COMMAND}" "-Dsemver_cmake=${semver_cmake}" "-Dgit_semver=${git_semver}" "-Dfile=${file}"
      "-Dname=${name}" "-Ddirectory=${directory}" "-Doptions=${options}" -P "${script}"
    BYPRODUCTS "${file}" COMMENT "Checking the version of ${name}" VERBATIM)
  cmake_language(EVAL CODE "cmake_language(DEFER CALL _semver_order_after ${target} .)")
endfunction()

# Makes all that is compiled in a directory, and below it, wait for the target.
function(_semver_order_after target directory)
  get_directory_property(targets DIRECTORY "${directory}" BUILDSYSTEM_TARGETS)
  foreach(other IN LISTS targets)
    get_target_property(type ${other} TYPE)
    if(NOT type STREQUAL "UTILITY")
      add_dependencies(${other} ${target})
    endif()
  endforeach()
  get_directory_property(subdirectories DIRECTORY "${directory}" SUBDIRECTORIES)
  foreach(subdirectory IN LISTS subdirectories)
    _semver_order_after(${target} "${subdirectory}")
  endforeach()
endfunction()
