# Runs this project's own `semver-cmake` and `git-semver`, never the ones on PATH.

function(_semver_tool out name)
  _semver_get(path TOOL ${name})
  if(NOT path)
    include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bootstrap.cmake")
    _semver_bootstrap(path ${name})
    _semver_set(TOOL ${name} "${path}")
  endif()
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

# Runs `semver-cmake` with the further arguments, each one word whatever is in it. Sets <out>_OUTPUT,
# <out>_ERRORS and <out>_STATUS.
function(_semver_run out)
  _semver_tool(tool semver-cmake)
  set(words "")
  math(EXPR last "${ARGC} - 1")
  foreach(index RANGE 1 ${last})
    string(APPEND words " \"\${ARGV${index}}\"")
  endforeach()
  cmake_language(EVAL CODE "execute_process(COMMAND \"\${tool}\" ${words}
    ENCODING UTF-8 OUTPUT_VARIABLE output ERROR_VARIABLE errors RESULT_VARIABLE status
    OUTPUT_STRIP_TRAILING_WHITESPACE)")
  if(NOT status MATCHES "^[012]$" OR (status EQUAL 2 AND NOT errors MATCHES "^error: "))
    _semver_fail("cannot run ${tool}: ${status}\n${errors}
Use an installation of git-semver that was built for this machine, or load it from source.")
  endif()
  string(REGEX REPLACE "^error: " "" errors "${errors}")
  set(${out}_OUTPUT "${output}" PARENT_SCOPE)
  set(${out}_ERRORS "${errors}" PARENT_SCOPE)
  set(${out}_STATUS "${status}" PARENT_SCOPE)
endfunction()

# The same for `semver gate`. A command line ends at 32 KB on Windows, and an argument at 128 KB on Linux.
function(_semver_run_gate out question ledger)
  string(LENGTH "${ledger}" length)
  if(length LESS 16000)
    _semver_run(run ${question} "${ledger}")
  else()
    set(file "${CMAKE_BINARY_DIR}/CMakeFiles/semver-ledger")
    file(WRITE "${file}" "${ledger}")
    _semver_run(run ${question} "@${file}")
    file(REMOVE "${file}")
  endif()
  foreach(part OUTPUT ERRORS STATUS)
    set(${out}_${part} "${run_${part}}" PARENT_SCOPE)
  endforeach()
endfunction()

# Sets `out` to the answer of `semver gate`, or stops at a malformed range.
function(_semver_ask out subject question ledger)
  _semver_run_gate(run ${question} "${ledger}")
  if(NOT run_STATUS EQUAL 0)
    _semver_fail("${subject}: ${run_ERRORS}A range looks like \"^1.2\", \">=1.2 <2 || ~3.0.1\" or \"1.2...<2\".")
  endif()
  set(${out} "${run_OUTPUT}" PARENT_SCOPE)
endfunction()

# Sets `out` to the version that `text` means, or stops.
function(_semver_normalize out command text)
  # execute_process() would take a bare word such as COMMAND for its own.
  if(text MATCHES "^[A-Z_]+$")
    string(APPEND text " ")
  endif()
  _semver_run(run normalize "${command}" "${text}")
  if(NOT run_STATUS EQUAL 0)
    _semver_fail("${run_ERRORS}Give a version such as 1.2.3, and check that its variable is set.")
  endif()
  set(${out} "${run_OUTPUT}" PARENT_SCOPE)
endfunction()

# Sets <out>_FULL, _CORE, _MAJOR, _MINOR, _PATCH, _PRERELEASE and _BUILD from a valid version.
function(_semver_parts out version)
  set(ledger "")
  _semver_add_fields(ledger package "" found "" text "${version}")
  _semver_ask(answer "${version}" parts "${ledger}")
  foreach(part FULL CORE MAJOR MINOR PATCH PRERELEASE BUILD)
    _semver_field(value "${answer}" ${part})
    set(${out}_${part} "${value}" PARENT_SCOPE)
  endforeach()
endfunction()

# The same, for the caller of a command.
macro(_semver_export_parts out version)
  _semver_parts(parts "${version}")
  foreach(part FULL CORE MAJOR MINOR PATCH PRERELEASE BUILD)
    set(${out}_${part} "${parts_${part}}" PARENT_SCOPE)
  endforeach()
endmacro()
