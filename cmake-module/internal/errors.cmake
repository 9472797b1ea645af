# How the commands refuse. CMake adds the call site to every message.

# CMake rewraps a line unless it is indented, and would break ranges and paths apart.
function(_semver_message mode text)
  string(STRIP "${text}" text)
  string(REPLACE "\n" "\n " text " ${text}")
  message(${mode} "${text}")
endfunction()

function(_semver_fail text)
  _semver_message(FATAL_ERROR "${text}")
endfunction()

# Reports a refusal, if there is one, as find_package() would a package that is missing.
function(_semver_report_refusal text required quiet)
  if(text STREQUAL "")
    return()
  elseif(required)
    _semver_fail("${text}")
  elseif(NOT quiet)
    string(REPLACE "\n" "\n   " text "${text}")
    message(STATUS "SemVer: ${text}")
  endif()
endfunction()

# Refuses what cmake_parse_arguments() with the prefix `parsed` could not place.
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
