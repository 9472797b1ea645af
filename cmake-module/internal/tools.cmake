# Finds this project's own programs, never the ones on PATH, and runs semver-cmake.

# Sets `out` to the path of semver-cmake, git-semver or abi-dump. A checkout compiles it first.
function(_semver_tool out name)
  _semver_get(path TOOL ${name})
  if(NOT path)
    include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bootstrap.cmake")
    _semver_bootstrap(path ${name})
    _semver_set(TOOL ${name} "${path}")
  endif()
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

# Appends <name> <value> pairs to `variable`, encoded as fields for semver-cmake: see protocol.h.
function(_semver_add_fields variable)
  string(ASCII 30 separator)
  set(_semver_added "")
  math(EXPR last "${ARGC} - 1")
  foreach(value RANGE 2 ${last} 2)
    math(EXPR name "${value} - 1")
    string(REPLACE "${separator}" "?" value "${ARGV${value}}")
    string(APPEND _semver_added "${separator}${ARGV${name}}=${value}")
  endforeach()
  set(${variable} "${${variable}}${_semver_added}" PARENT_SCOPE)
endfunction()

# Runs a command of semver-cmake, which protocol.h describes. Sets <out>_<FIELD> for each field of the
# reply, and <out>_FIELDS to their names. An error stops the configure; with MAY_FAIL, it sets
# <out>_FAILED instead.
function(_semver_call out command input)
  _semver_tool(tool semver-cmake)
  # A command line ends at 32 KB on Windows, and an argument at 128 KB on Linux.
  set(file "${CMAKE_BINARY_DIR}/CMakeFiles/semver-input")
  string(LENGTH "${input}" length)
  if(length GREATER 16000)
    file(WRITE "${file}" "${input}")
    set(input "@${file}")
  endif()
  execute_process(COMMAND "${tool}" ${command} "${input}"
    ENCODING UTF-8 OUTPUT_VARIABLE rest ERROR_VARIABLE errors RESULT_VARIABLE status)
  if(length GREATER 16000)
    file(REMOVE "${file}")
  endif()

  set(${out}_FAILED ${status} PARENT_SCOPE)
  if(status EQUAL 2 AND errors MATCHES "^error: (.*)")
    if(NOT ARGN STREQUAL "MAY_FAIL")
      _semver_fail("${CMAKE_MATCH_1}")
    endif()
  elseif(NOT status EQUAL 0)
    _semver_fail("cannot run ${tool}: ${status}\n${errors}
Use an installation of git-semver that was built for this machine, or load it from source.")
  endif()

  string(ASCII 30 separator)
  set(names "")
  while(rest MATCHES "^.([A-Z0-9_]+)=([^${separator}]*)(.*)$")
    list(APPEND names ${CMAKE_MATCH_1})
    set(${out}_${CMAKE_MATCH_1} "${CMAKE_MATCH_2}" PARENT_SCOPE)
    set(rest "${CMAKE_MATCH_3}")
  endwhile()
  set(${out}_FIELDS "${names}" PARENT_SCOPE)
endfunction()
