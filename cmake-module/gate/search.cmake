# One search for a gated package, from before find_package() looks until its answer is checked.
#
# Searches nest, so each has its own fields in the package state, under <key>.<depth>:
#   REQUEST       the index of its semver_find_package(); empty for a plain find_package()
#   WHERE         the arguments that say where a config package is
#   VERSION_VAR   where it leaves its version, if not in the usual variables
#   PIN           the user's <name>_DIR
#   STARTED       CMake's own search has begun, so no provider has answered
#   LISTED        the search whose CONFIGS_<tier> have the candidates, if they were listed ahead
#   SETTLED       no choice is left to make: there is none, or _semver_choose() has set its fields
#   ARGUMENTS     what a semver_find_package() passes on
#   HIDDEN        the variables that were unset for it, each with its value in HIDDEN_<variable>
#
# The two macros set variables of the project, so they are for functions that it calls directly.

# Sets `out` to the package's innermost search.
function(_semver_current_search out key)
  _semver_get(depth ${key} DEPTH)
  set(${out} "${key}.${depth}" PARENT_SCOPE)
endfunction()

# Starts a search, and sets `out` to its key.
function(_semver_push_search out name request where version_var)
  _semver_key(key ${name})
  _semver_get(depth ${key} DEPTH)
  math(EXPR depth "0${depth} + 1")
  _semver_set(${key} DEPTH ${depth})
  set(search ${key}.${depth})
  foreach(field STARTED LISTED SETTLED IS_FORWARDED CHOICE REJECTION SKIPPED)
    set_property(GLOBAL PROPERTY _SEMVER_${search}_${field})
  endforeach()
  _semver_set(${search} REQUEST "${request}")
  _semver_set(${search} WHERE "${where}")
  _semver_set(${search} VERSION_VAR "${version_var}")

  # The choice of an earlier run is made anew.
  _semver_pin(pin ${name})
  _semver_set(${search} PIN "${pin}")
  _semver_get(loaded ${key} DIRECTORY)
  if(pin STREQUAL "" AND loaded STREQUAL "")
    unset(${name}_DIR CACHE)
  endif()
  set(${out} ${search} PARENT_SCOPE)
endfunction()

# Like _semver_push_search(), for a plain call, with the keywords that semver_require() was given.
function(_semver_push_plain_search out name)
  _semver_key(key ${name})
  _semver_get(where ${key} WHERE)
  _semver_get(version_var ${key} VERSION_VAR)
  string(TOLOWER "${name}" lower)
  if(NOT lower STREQUAL key)
    _semver_get(bound ${key} BOUND)
    list(APPEND where NAMES ${bound})
  endif()
  _semver_push_search(search ${name} "" "${where}" "${version_var}")
  set(${out} ${search} PARENT_SCOPE)
endfunction()

# Ends the package's innermost search.
function(_semver_pop_search key)
  _semver_get(depth ${key} DEPTH)
  math(EXPR depth "${depth} - 1")
  _semver_set(${key} DEPTH ${depth})
endfunction()

# Unsets the variables of an earlier answer, which would pass for this search's if that left them.
macro(_semver_hide_results search name)
  _semver_get(version_var ${search} VERSION_VAR)
  set(variables "")
  if(version_var STREQUAL "")
    _semver_version_variables(variables ${name} "")
  endif()
  foreach(variable IN LISTS variables ITEMS ${name}_CONFIG)
    if(DEFINED ${variable})
      _semver_normal_value(value ${variable})
      _semver_set(${search} HIDDEN_${variable} "${value}")
      set_property(GLOBAL APPEND PROPERTY _SEMVER_${search}_HIDDEN ${variable})
      unset(${variable} PARENT_SCOPE)
    endif()
  endforeach()
  unset(${name}_SEMVER PARENT_SCOPE)
  _semver_get(pin ${search} PIN)
  if(pin STREQUAL "")
    unset(${name}_DIR PARENT_SCOPE)
  endif()
endmacro()

# Checks the answer and ends the search. Sets <name>_SEMVER, or takes <name>_FOUND back.
macro(_semver_finish search name has_run required quiet)
  _semver_key(key ${name})
  string(TOUPPER "${name}" upper)
  _semver_get(rejection ${search} REJECTION)
  if(${has_run} AND (${name}_FOUND OR (${upper}_FOUND AND NOT DEFINED ${name}_FOUND)))
    _semver_get(pin ${search} PIN)
    if(${name}_DIR AND pin STREQUAL "")
      _semver_remember_choice(${name} "${${name}_DIR}")
    endif()
    set(rejection "")
    _semver_is_checked_now(is_checked ${search} ${name})
    if(is_checked)
      _semver_check_answer(result ${search} ${name})
      set(rejection "${result_REJECTION}")
    endif()
    if(is_checked AND rejection STREQUAL "")
      set(${name}_SEMVER "${result_VERSION}" PARENT_SCOPE)
    endif()
  endif()

  _semver_get(variables ${search} HIDDEN)
  _semver_set(${search} HIDDEN "")
  foreach(variable IN LISTS variables)
    _semver_get(hidden ${search} HIDDEN_${variable})
    _semver_normal_value(value ${variable})
    if(value STREQUAL "" AND NOT hidden STREQUAL "")
      set(${variable} "${hidden}" PARENT_SCOPE)
    endif()
  endforeach()
  _semver_pop_search(${key})

  if(NOT rejection STREQUAL "")
    _semver_report_rejection("${rejection}" "${required}" "${quiet}")
    _semver_mark_not_found(${name})
    if(${name}_FOUND OR NOT ${has_run})
      set(${name}_FOUND FALSE PARENT_SCOPE)
    endif()
    if(DEFINED ${upper}_FOUND)
      set(${upper}_FOUND FALSE PARENT_SCOPE)
    endif()
  endif()
endmacro()

# Sets `out` to the search that CMake itself is running at that stack, or to nothing. A provider's is
# left alone: its answer is final.
function(_semver_running_search out name stack)
  _semver_key(key "${name}")
  _semver_get(running ${key} STACK)
  _semver_get(in_provider ${key} IN_PROVIDER)
  set(search "")
  if(running STREQUAL stack AND NOT in_provider)
    _semver_get(search ${key} RUNNING)
  endif()
  set(${out} "${search}" PARENT_SCOPE)
endfunction()
