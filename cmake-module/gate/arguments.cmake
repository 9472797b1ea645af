# The arguments of semver_find_package() and semver_require().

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
  _semver_add_preloaded(${name} ${command} "${${parsed}_VERSION_VAR}")
  _semver_watch(${name})
  set(${out} ${index} PARENT_SCOPE)
endfunction()
