# What was asked of each package, and what was loaded, across the whole configure run.
#
# It is kept in global properties _SEMVER_<key>_<FIELD>, where the key is the name in lower case:
#   NAME        as first written
#   LEDGER      its requests and copies, as `semver gate` reads them
#   REQUESTS    how many there are
#   LOADS       a digest for each copy that passed. The last has TEXT and LOCATION
#   DIRECTORY   of the config package that was loaded
#   ENDS        the last verdict, for the ends of the ranges; empty until the last request is checked
#   NEXT_REQUEST  that of a semver_fetch(), which the next search is to answer in place of its own
#   ALIAS       the key that this one stands for, as in find_package(<this> NAMES <that>)

# get_property() would unset `out`, and so let a cache variable of that name show through.
macro(_semver_global out property)
  get_cmake_property(${out} "${property}")
  if(${out} STREQUAL "NOTFOUND")
    set(${out} "")
  endif()
endmacro()

# The same written out, since a search reads some fifty fields and a macro's call is dear.
macro(_semver_get out key field)
  get_cmake_property(${out} "_SEMVER_${key}_${field}")
  if(${out} STREQUAL "NOTFOUND")
    set(${out} "")
  endif()
endmacro()

function(_semver_set key field value)
  set_property(GLOBAL PROPERTY "_SEMVER_${key}_${field}" "${value}")
endfunction()

function(_semver_key out name)
  string(TOLOWER "${name}" key)
  get_cmake_property(alias "_SEMVER_${key}_ALIAS")
  if(alias)
    set(key ${alias})
  endif()
  set(${out} ${key} PARENT_SCOPE)
endfunction()

# Adds <name> <value> pairs to the text in `variable`.
function(_semver_add_fields variable)
  string(ASCII 30 separator)
  set(fields "")
  math(EXPR last "${ARGC} - 1")
  foreach(value RANGE 2 ${last} 2)
    math(EXPR name "${value} - 1")
    string(REPLACE "${separator}" "?" value "${ARGV${value}}")
    string(APPEND fields "${separator}${ARGV${name}}=${value}")
  endforeach()
  set(${variable} "${${variable}}${fields}" PARENT_SCOPE)
endfunction()

# Sets `out` to one field of an answer, or to nothing.
function(_semver_field out answer name)
  string(ASCII 30 separator)
  string(REGEX MATCH "${separator}${name}=([^${separator}]*)" field "${answer}")
  set(${out} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Sets `out` to the fields of a request. `parsed` is the prefix of its parsed keywords.
function(_semver_request_fields out command range parsed)
  set(entry "")
  _semver_add_fields(entry request ${command} range "${range}"
    prerelease "${${parsed}_INCLUDE_PRERELEASE}" lenient "${${parsed}_ALLOW_UNKNOWN_VERSION}")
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
  _semver_request_fields(entry ${command} "${range}" ${parsed})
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
  _semver_global(keys _SEMVER_PACKAGES)
  if(keys STREQUAL "" AND NOT CMAKE_SCRIPT_MODE_FILE)
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _semver_check_at_end)
  endif()
  set_property(GLOBAL APPEND PROPERTY _SEMVER_PACKAGES ${key})
  set(entry "")
  _semver_add_fields(entry package ${name})
  _semver_set(${key} NAME ${name})
  _semver_set(${key} LEDGER "${entry}")
endfunction()

# Records a copy that is in the build. `role` is "loaded", or "used" if no range binds it. `request`
# is the index of the request that loaded it, or empty.
function(_semver_add_copy key role text location request)
  _semver_get(known ${key} LOADS)
  string(SHA1 id "${text}\n${location}")
  if(id IN_LIST known)
    return()
  elseif(role STREQUAL "loaded")
    set_property(GLOBAL APPEND PROPERTY _SEMVER_${key}_LOADS ${id})
    _semver_set(${key} TEXT "${text}")
    _semver_set(${key} LOCATION "${location}")
  endif()
  set(entry "")
  _semver_add_fields(entry ${role} "${location}" text "${text}" loader "${request}")
  set_property(GLOBAL APPEND_STRING PROPERTY _SEMVER_${key}_LEDGER "${entry}")
endfunction()

# Sets `out` to the answer of `semver gate judge`, given the fields of some candidates and the name
# of a remedy. Stops if a range is malformed, or the ranges exclude each other or what is loaded.
function(_semver_judge out key candidates remedy)
  _semver_get(name ${key} NAME)
  _semver_get(ledger ${key} LEDGER)
  _semver_add_fields(ledger remedy "${remedy}")
  _semver_ask(answer "${name}" judge "${ledger}${candidates}")
  _semver_field(conflict "${answer}" conflict)
  if(NOT conflict STREQUAL "")
    _semver_fail("${conflict}")
  endif()
  _semver_set(${key} ENDS "checked${answer}")
  set(${out} "${answer}" PARENT_SCOPE)
endfunction()

# Stops as _semver_judge() does, unless that has seen every request.
function(_semver_check_requests key)
  _semver_get(ends ${key} ENDS)
  if(ends STREQUAL "")
    _semver_judge(answer ${key} "" "")
  endif()
endfunction()

# Judges one copy, given as the fields of a candidate, and records it if it passes. Sets
# <out>_VERSION, and <out>_REFUSAL, which is empty if it does.
function(_semver_admit out key candidate remedy request)
  _semver_judge(answer ${key} "${candidate}" ${remedy})
  foreach(field text version refusal)
    _semver_field(${field} "${answer}" ${field})
  endforeach()
  if(refusal STREQUAL "")
    _semver_field(location "${candidate}" found)
    _semver_add_copy(${key} loaded "${text}" "${location}" "${request}")
  endif()
  set(${out}_VERSION "${version}" PARENT_SCOPE)
  set(${out}_REFUSAL "${refusal}" PARENT_SCOPE)
endfunction()
