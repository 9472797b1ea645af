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

# Refuses what cmake_parse_arguments(arg ...) could not place. Further arguments name keywords that
# need no value.
function(_semver_check_arguments command usage)
  set(missing ${arg_KEYWORDS_MISSING_VALUES})
  list(REMOVE_ITEM missing "" ${ARGN})
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    list(GET arg_UNPARSED_ARGUMENTS 0 word)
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
