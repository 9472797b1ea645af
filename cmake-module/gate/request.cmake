# Entering a call's range in the ledger, and the arguments of semver_find_package() and semver_require().

# Sets `out` to the fields of a request. `kind` is "request", or "foreseen" for a call that is still to
# come. `parsed` is the prefix of its parsed keywords.
function(_semver_request_fields out kind command range parsed)
  set(entry "")
  _semver_add_fields(entry ${kind} ${command} range "${range}"
    prerelease "${${parsed}_INCLUDE_PRERELEASE}" allow-unknown "${${parsed}_ALLOW_UNKNOWN_VERSION}")
  if(NOT "${${parsed}_DIALECT}" STREQUAL "")
    _semver_add_fields(entry dialect "${${parsed}_DIALECT}")
  endif()
  set(${out} "${entry}" PARENT_SCOPE)
endfunction()

# Records a range, and sets `out` to the request's index. One of `files` should hold the call.
function(_semver_add_request out command name range parsed files)
  if(NOT name MATCHES "^[A-Za-z0-9_.+-]+$")
    _semver_fail("${command}: \"${name}\" is not the name of a package
Give the name first, and the range as an argument of its own.")
  endif()
  _semver_key(key "${name}")
  _semver_get(index ${key} NEXT_REQUEST)
  if(NOT index STREQUAL "")
    _semver_set(${key} NEXT_REQUEST "")
    set(${out} ${index} PARENT_SCOPE)
    return()
  endif()
  _semver_get(index ${key} REQUESTS)
  if(NOT index)
    set(index 0)
    _semver_add_package(${key} ${name})
  endif()
  math(EXPR count "${index} + 1")
  _semver_set(${key} REQUESTS ${count})
  _semver_set(${key} ENDS "")

  set(written "${range}")
  _semver_get(first_name ${key} NAME)
  foreach(variable SEMVER_OVERRIDE_${name} SEMVER_OVERRIDE_${first_name})
    if(NOT "${${variable}}" STREQUAL "")
      _semver_message(WARNING "${variable} replaces the range \"${range}\" with \"${${variable}}\"")
      set(range "${${variable}}")
      set(${parsed}_DIALECT "")
      break()
    endif()
  endforeach()
  _semver_request_fields(entry request ${command} "${range}" ${parsed})
  _semver_add_fields(entry written "${written}")
  foreach(file IN LISTS files)
    _semver_add_fields(entry file "${file}")
  endforeach()
  set_property(GLOBAL APPEND_STRING PROPERTY _SEMVER_${key}_LEDGER "${entry}")
  set(${out} ${index} PARENT_SCOPE)

  _semver_get(commit ${key} COMMIT)
  if(NOT commit STREQUAL "")
    _semver_heed_late_range(${key})
  endif()
endfunction()

function(_semver_add_package key name)
  _semver_get(keys RUN PACKAGES)
  if(keys STREQUAL "" AND NOT CMAKE_SCRIPT_MODE_FILE)
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _semver_check_at_end)
  endif()
  set_property(GLOBAL APPEND PROPERTY _SEMVER_RUN_PACKAGES ${key})
  set(entry "")
  _semver_add_fields(entry package ${name})
  _semver_set(${key} NAME ${name})
  _semver_set(${key} LEDGER "${entry}")
endfunction()

# Parses the arguments as cmake_parse_arguments() does, and also sets
#   <prefix>_PASSED   all that are find_package()'s, in their order
#   <prefix>_WHERE    those of them that say where a config package is
#   <prefix>_MODE     CONFIG or MODULE, if they leave no choice
# `arguments` names the list.
macro(_semver_parse_search prefix arguments)
  set(where_flags NO_DEFAULT_PATH NO_PACKAGE_ROOT_PATH NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH
    NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_BUILDS_PATH NO_CMAKE_SYSTEM_PATH
    NO_CMAKE_INSTALL_PREFIX NO_CMAKE_SYSTEM_PACKAGE_REGISTRY CMAKE_FIND_ROOT_PATH_BOTH
    ONLY_CMAKE_FIND_ROOT_PATH NO_CMAKE_FIND_ROOT_PATH)
  set(where_lists NAMES CONFIGS HINTS PATHS PATH_SUFFIXES)
  set(other_flags QUIET MODULE CONFIG NO_MODULE GLOBAL NO_POLICY_SCOPE BYPASS_PROVIDER UNWIND_INCLUDE)
  set(other_lists REQUIRED OPTIONAL COMPONENTS OPTIONAL_COMPONENTS REGISTRY_VIEW)
  cmake_parse_arguments(${prefix} "INCLUDE_PRERELEASE;ALLOW_UNKNOWN_VERSION;${where_flags};${other_flags}"
    "DIALECT;VERSION_VAR" "${where_lists};${other_lists}" ${${arguments}})
  list(REMOVE_ITEM ${prefix}_KEYWORDS_MISSING_VALUES ${where_lists} ${other_lists})

  set(${prefix}_PASSED "")
  set(${prefix}_WHERE "")
  set(place "")
  foreach(word IN LISTS ${arguments})
    if(word MATCHES "^(INCLUDE_PRERELEASE|ALLOW_UNKNOWN_VERSION|DIALECT|VERSION_VAR)$")
      set(place "")
    elseif(word IN_LIST where_flags OR word IN_LIST where_lists)
      set(place PASSED WHERE)
    elseif(word IN_LIST other_flags OR word IN_LIST other_lists)
      set(place PASSED)
    endif()
    foreach(list IN LISTS place)
      list(APPEND ${prefix}_${list} "${word}")
    endforeach()
  endforeach()

  set(${prefix}_MODE "")
  if(${prefix}_MODULE)
    set(${prefix}_MODE MODULE)
  elseif(${prefix}_CONFIG OR ${prefix}_NO_MODULE OR NOT ${prefix}_WHERE STREQUAL "")
    set(${prefix}_MODE CONFIG)
  endif()
endmacro()

# Checks the keywords that were parsed with the prefix `parsed`, and records the range. Sets `out`
# to the request's index.
function(_semver_request_search out command name range parsed files)
  # find_package() takes any word after REQUIRED for a component, a mistyped keyword included.
  set(bare ${${parsed}_REQUIRED} ${${parsed}_OPTIONAL})
  foreach(word IN LISTS bare ${parsed}_COMPONENTS ${parsed}_OPTIONAL_COMPONENTS)
    if(word MATCHES "^(INCLUDE_?PRE|PRE_?REL|DIALE|VERSION_|ALLOW_|EXACT$)")
      list(APPEND ${parsed}_UNPARSED_ARGUMENTS ${word})
    elseif(word IN_LIST bare AND
        word MATCHES "^[A-Z]+_[A-Z_]+$|^[A-Z][A-Z][A-Z][A-Z][A-Z][A-Z]+$|^(QU|CONF|GLOB|HINT|PATH)[A-Z]*$")
      _semver_fail("${command}: unknown keyword \"${word}\"
If it is a component, put COMPONENTS before it.")
    endif()
  endforeach()
  _semver_check_arguments(${parsed} ${command} "<package> <range> [INCLUDE_PRERELEASE] \
[DIALECT <dialect>] [VERSION_VAR <variable>] [ALLOW_UNKNOWN_VERSION] [<keyword of find_package>...]")
  _semver_add_request(index ${command} "${name}" "${range}" ${parsed} "${files}")

  _semver_key(key ${name})
  if(DEFINED ${parsed}_VERSION_VAR)
    _semver_set(${key} VERSION_VAR ${${parsed}_VERSION_VAR})
  endif()
  _semver_adopt_plain_load(${name} ${command} "${${parsed}_VERSION_VAR}")
  _semver_watch(${name})
  set(${out} ${index} PARENT_SCOPE)
endfunction()
