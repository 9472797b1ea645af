# Runs this project's own `semver` and `git-semver`, never the ones on PATH.

function(_semver_escape_glob out path)
  string(REGEX REPLACE "[][*?]" "[\\0]" path "${path}")
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

function(_semver_tool out name)
  _semver_global(path _SEMVER_TOOL_${name})
  if(NOT path)
    include("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bootstrap.cmake")
    _semver_bootstrap(path ${name})
    set_property(GLOBAL PROPERTY _SEMVER_TOOL_${name} "${path}")
  endif()
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

# Runs `semver`, setting `output`, `errors` and `status`. The arguments are written as CMake code in
# which users' text appears only as "${variable}", so that no ';' or '[' in it can split a word.
function(_semver_run code)
  _semver_tool(tool semver)
  cmake_language(EVAL CODE "execute_process(COMMAND \"\${tool}\" ${code}
    OUTPUT_VARIABLE output ERROR_VARIABLE errors RESULT_VARIABLE status
    OUTPUT_STRIP_TRAILING_WHITESPACE)")
  if(NOT status MATCHES "^[012]$" OR (status EQUAL 2 AND NOT errors MATCHES "^error: "))
    _semver_fail("cannot run ${tool}: ${status}\n${errors}
Use an installation of git-semver that was built for this machine, or load it from source.")
  endif()
  string(REGEX REPLACE "^error: " "" errors "${errors}")
  set(output "${output}" PARENT_SCOPE)
  set(errors "${errors}" PARENT_SCOPE)
  set(status "${status}" PARENT_SCOPE)
endfunction()

# Sets `out` to the version that `text` means, or stops.
function(_semver_normalize out command text)
  # execute_process() would take a bare word such as COMMAND for its own.
  if(text MATCHES "^[A-Z_]+$")
    string(APPEND text " ")
  endif()
  _semver_run([[normalize -- "${text}"]])
  if(NOT status EQUAL 0)
    _semver_fail("${command}: ${errors}Give a version such as 1.2.3, and check that its variable is set.")
  endif()
  set(${out} "${output}" PARENT_SCOPE)
endfunction()

# Sets <prefix>_FULL, _CORE, _MAJOR, _MINOR, _PATCH, _PRERELEASE and _BUILD from a valid version.
macro(_semver_export_parts prefix version_variable)
  set(${prefix}_FULL "${${version_variable}}" PARENT_SCOPE)
  set(names CORE MAJOR MINOR PATCH PRERELEASE BUILD)
  set(parts primary major minor patch pre build)
  foreach(name part IN ZIP_LISTS names parts)
    _semver_run("get ${part} \"\${${version_variable}}\"")
    set(${prefix}_${name} "${output}" PARENT_SCOPE)
  endforeach()
endmacro()

# Sets `out` to the options with which `semver` reads a range, by arg_DIALECT and
# arg_INCLUDE_PRERELEASE. It refuses what npm reads as "anything" but is an unset variable here.
function(_semver_range_options out command range)
  if(range MATCHES "(^|\\|\\|)[ \t\r\n]*(\\|\\||$)")
    _semver_fail("${command}: the range \"${range}\" is empty, or has an empty alternative
Check that its variable is set. To accept any version, write \"*\".")
  endif()
  set(options "")
  if(DEFINED arg_DIALECT)
    string(REGEX REPLACE "[^A-Za-z0-9_]" "?" options "${arg_DIALECT}")
    set(options "--dialect=${options}")
  elseif(range MATCHES "\\.\\.\\.")
    set(options "--dialect=cmake")
  endif()
  if(arg_INCLUDE_PRERELEASE)
    string(APPEND options " -p")
  endif()
  set(${out} "${options}" PARENT_SCOPE)
endfunction()

function(_semver_fail_on_range subject)
  _semver_fail("${subject}: ${errors}A range looks like \"^1.2\", \">=1.2 <2 || ~3.0.1\" or \"1.2...<2\".")
endfunction()
