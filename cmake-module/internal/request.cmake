# The arguments of semver_find_package() and semver_require(), and entering them in the ledger.

# Parses a search's `arguments` into arg_*. Also sets `where` to the arguments that say where a
# config package is, and `what` to all others that find_package() takes.
macro(_semver_parse_search)
  set(where_flags NO_DEFAULT_PATH NO_PACKAGE_ROOT_PATH NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH
    NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_BUILDS_PATH NO_CMAKE_SYSTEM_PATH
    NO_CMAKE_INSTALL_PREFIX NO_CMAKE_SYSTEM_PACKAGE_REGISTRY CMAKE_FIND_ROOT_PATH_BOTH
    ONLY_CMAKE_FIND_ROOT_PATH NO_CMAKE_FIND_ROOT_PATH)
  set(where_lists NAMES HINTS PATHS PATH_SUFFIXES)
  set(what_flags QUIET MODULE CONFIG NO_MODULE GLOBAL NO_POLICY_SCOPE BYPASS_PROVIDER OPTIONAL
    UNWIND_INCLUDE)
  set(what_lists REQUIRED COMPONENTS OPTIONAL_COMPONENTS CONFIGS REGISTRY_VIEW)
  cmake_parse_arguments(arg "INCLUDE_PRERELEASE;ALLOW_UNKNOWN_VERSION;${where_flags};${what_flags}"
    "DIALECT;VERSION_VAR" "${where_lists};${what_lists}" ${arguments})
  set(where "")
  set(what "")
  foreach(keyword IN LISTS arguments)
    if(keyword IN_LIST where_flags)
      list(APPEND where ${keyword})
    elseif(keyword IN_LIST where_lists)
      list(APPEND where ${keyword} ${arg_${keyword}})
    elseif(keyword IN_LIST what_flags)
      list(APPEND what ${keyword})
    elseif(keyword IN_LIST what_lists)
      list(APPEND what ${keyword} ${arg_${keyword}})
    endif()
  endforeach()
endmacro()

# Checks the arguments of semver_find_package() or semver_require(), and records the range.
function(_semver_request_search command name range files)
  set(arguments ${ARGN})
  _semver_parse_search()
  # find_package() takes any word after REQUIRED for a component, a mistyped keyword included.
  foreach(word IN LISTS arg_REQUIRED arg_COMPONENTS arg_OPTIONAL_COMPONENTS)
    if(word MATCHES "^(INCLUDE_?PRE|PRE_?REL|DIALE|VERSION_|ALLOW_|EXACT$)")
      list(APPEND arg_UNPARSED_ARGUMENTS ${word})
    endif()
  endforeach()
  foreach(word IN LISTS arg_REQUIRED)
    if(word MATCHES "^[A-Z]+_[A-Z_]+$|^[A-Z][A-Z][A-Z][A-Z][A-Z][A-Z]+$|^(QU|CONF|GLOB|HINT|PATH)[A-Z]*$")
      _semver_fail("${command}: unknown keyword \"${word}\"
If it is a component, put COMPONENTS before it.")
    endif()
  endforeach()
  _semver_check_arguments(${command} "<package> <range> [INCLUDE_PRERELEASE] [DIALECT <dialect>] \
[VERSION_VAR <variable>] [ALLOW_UNKNOWN_VERSION] [<keyword of find_package>...]"
    ${where_lists} ${what_lists})
  _semver_add_request(${command} "${name}" "${range}" "${files}")

  _semver_key(key "${name}")
  _semver_set(${key} ARGUMENTS "${ARGN}")
  _semver_set(${key} FORWARDED "")
  _semver_adopt_plain_load(${name} ${command})
  _semver_check_loads(${key})
  _semver_watch(${name})
endfunction()

# Enters in the ledger what a plain find_package() loaded before any range was known.
function(_semver_adopt_plain_load name command)
  _semver_key(key "${name}")
  _semver_get(loads ${key} LOADS)
  _semver_global(found PACKAGES_FOUND)
  if(NOT loads STREQUAL "" OR NOT name IN_LIST found)
    return()
  endif()

  set(text "")
  _semver_config_names(${name})
  _semver_files_in("${${name}_DIR}")
  _semver_reported_location(${name})
  if(config)
    set(location "${config}")
    _semver_set(${key} DIRECTORY "${${name}_DIR}")
  endif()
  if(version_file AND NOT DEFINED arg_VERSION_VAR)
    _semver_read_version_file("${version_file}" ${name} FALSE)
  elseif(${name}_FOUND)
    _semver_reported_version(${name})
  endif()
  # A module that ran in another scope left only its paths, from which it finds the same again.
  if(text STREQUAL "" AND NOT config AND command STREQUAL "semver_find_package")
    return()
  elseif(text STREQUAL "" AND NOT config)
    find_package(${name} QUIET)
    _semver_reported_version(${name})
    _semver_reported_location(${name})
  endif()
  _semver_add_load(${key} "${text}" "" "${location}" "")
endfunction()
