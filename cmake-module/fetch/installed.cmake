# FIND_FIRST: letting an installed copy serve in place of a fetched one.

# Reports that another copy is in the build. That is an error for the top project, which can reorder its
# calls, and a warning for any other.
function(_semver_report_other_copy text)
  if(PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR OR SEMVER_LOCKED)
    _semver_fail("semver_fetch: ${text}")
  endif()
  _semver_message(WARNING "semver_fetch: ${text}\nThat copy is used, and semver.lock does not pin it.")
endfunction()

# Sets `out` to the arguments for semver_find_package(), if an installed copy is to serve.
function(_semver_consider_installed out name)
  set(${out} "" PARENT_SCOPE)
  _semver_key(key ${name})
  _semver_get_all(${key} CALL CALL_REQUEST FROM LOADS LOCATION)
  if(NOT _semver_FROM MATCHES "^(installed)?$")
    return()
  endif()
  _semver_parse_fetch(arg _semver_CALL)
  _semver_source_override(override ${name})
  set(finds_first FALSE)
  if((arg_FIND_FIRST OR SEMVER_FIND_FIRST) AND override STREQUAL "")
    set(finds_first TRUE)
  elseif(_semver_LOADS STREQUAL "")
    return()
  endif()
  _semver_find_fetched(fetched ${key} "" "")
  if(NOT fetched_LOCATION STREQUAL "")
    return()
  endif()

  # The range is in the package state already.
  set(search ${name} * QUIET)
  if(DEFINED arg_VERSION_VAR)
    list(APPEND search VERSION_VAR ${arg_VERSION_VAR})
  endif()
  if(CMAKE_FIND_REQUIRED)
    list(APPEND search OPTIONAL)
  endif()

  if(_semver_FROM STREQUAL "" AND NOT finds_first)
    _semver_report_other_copy("an installed ${name} is loaded already, from ${_semver_LOCATION}
Call semver_fetch(${name}) before anything looks for it, or add FIND_FIRST to accept that copy.")
  elseif(_semver_LOADS STREQUAL "")
    _semver_probe_installed(is_installed ${key} ${_semver_CALL_REQUEST} "${search}")
    if(NOT is_installed)
      return()
    endif()
    # Like those of a fetched copy, its targets are for all directories.
    list(APPEND search GLOBAL)
  endif()
  _semver_set(${key} FROM installed)
  _semver_set(${key} NEXT_REQUEST ${_semver_CALL_REQUEST})
  set(${out} "${search}" PARENT_SCOPE)
endfunction()

# Takes the paths of a rejected copy out of the cache, which had the variables `before`.
function(_semver_forget_search key before)
  get_property(variables DIRECTORY PROPERTY CACHE_VARIABLES)
  foreach(variable IN LISTS variables)
    string(TOLOWER "${variable}" lower)
    string(FIND "${lower}" "${key}_" at)
    if(at EQUAL 0 AND NOT variable IN_LIST before)
      unset(${variable} CACHE)
    endif()
  endforeach()
endfunction()

# A Find module makes its targets before its version is known, and they cannot be taken back. So the
# first search runs in a directory of its own, where they stay.
function(_semver_probe_installed out _semver_key request _semver_search)
  _semver_scratch(_semver_scratch)
  _semver_set(${_semver_key} NEXT_REQUEST ${request})
  get_property(_semver_cached DIRECTORY PROPERTY CACHE_VARIABLES)

  # For this search, the calls that are sure to come count already.
  _semver_get(_semver_name ${_semver_key} NAME)
  if("${SEMVER_OVERRIDE_${_semver_name}}" STREQUAL "")
    _semver_get(_semver_expected ${_semver_key} EXPECTED)
    _semver_set(${_semver_key} ALSO_REQUIRED "${_semver_expected}")
  endif()
  add_subdirectory("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/probe" "${_semver_scratch}/${_semver_key}.probe" EXCLUDE_FROM_ALL)
  _semver_set(${_semver_key} ALSO_REQUIRED "")

  _semver_get_all(${_semver_key} NAME LOADS TEXT LOCATION)
  if(_semver_LOADS STREQUAL "")
    message(STATUS "SemVer: no installed ${_semver_NAME} is in range, so it is fetched")
    _semver_forget_search(${_semver_key} "${_semver_cached}")
  else()
    message(STATUS "SemVer: the installed ${_semver_NAME} ${_semver_TEXT} is used, from ${_semver_LOCATION}")
  endif()
  set(${out} "${_semver_LOADS}" PARENT_SCOPE)
endfunction()
