# How the commands report errors. CMake adds the call site to every message.

# Like message(), but keeps the lines as they are.
# CMake rewraps a line unless it is indented, and would break ranges and paths apart.
function(_semver_message mode text)
  string(STRIP "${text}" text)
  string(REPLACE "\n" "\n " text " ${text}")
  message(${mode} "${text}")
endfunction()

# Stops the configure with an error.
function(_semver_fail text)
  _semver_message(FATAL_ERROR "${text}")
endfunction()

# Reports the gate's rejection, unless it is empty, as find_package() reports a missing package.
function(_semver_report_rejection text required quiet)
  if(text STREQUAL "")
    return()
  elseif(required)
    _semver_fail("${text}")
  elseif(NOT quiet)
    string(REPLACE "\n" "\n   " text "${text}")
    message(STATUS "SemVer: ${text}")
  endif()
endfunction()

# Stops at any argument that cmake_parse_arguments() with the prefix `parsed` could not place.
function(_semver_check_arguments parsed command usage)
  set(missing "${${parsed}_KEYWORDS_MISSING_VALUES}")
  if(DEFINED ${parsed}_UNPARSED_ARGUMENTS)
    list(GET ${parsed}_UNPARSED_ARGUMENTS 0 word)
    set(hint "")
    if(word MATCHES "^[-0-9<>=|^~*]")
      set(hint "\nA range with spaces in it needs quotes.")
    endif()
    _semver_fail("${command}: unknown keyword \"${word}\"${hint}\nUsage: ${command}(${usage})")
  elseif(missing)
    list(GET missing 0 word)
    _semver_fail("${command}: ${word} needs a value\nUsage: ${command}(${usage})")
  endif()
endfunction()
