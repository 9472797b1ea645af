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
#   AHEAD       the fields of foreseen calls, while they are to be judged like requests
#   ALIAS       the key that this one stands for, as in find_package(<this> NAMES <that>)
#
# Keys in capitals are no packages: TOOL, POLICY, LISTING, and RUN for the configure as a whole.
# RUN's PACKAGES are the keys of all that have a request.

# get_property() would unset `out`, and so let a cache variable of that name show through.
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
  if(NOT alias STREQUAL "NOTFOUND")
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
