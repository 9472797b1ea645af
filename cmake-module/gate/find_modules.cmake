# Find modules: which one a search would run, and telling it the range.

# Sets `out` to the module's file, or to nothing.
function(_semver_find_module out name)
  set(${out} "" PARENT_SCOPE)
  set(directories ${CMAKE_MODULE_PATH})
  set(is_removed FALSE)
  if(name STREQUAL "Boost")
    _semver_policy_is_new(is_removed CMP0167)
  endif()
  if(NOT is_removed)
    list(APPEND directories "${CMAKE_ROOT}/Modules")
  endif()
  foreach(directory IN LISTS directories)
    cmake_path(ABSOLUTE_PATH directory)
    if(EXISTS "${directory}/Find${name}.cmake")
      set(${out} "${directory}/Find${name}.cmake" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# Sets `out` to <suffix>=<value> pairs for <name>_FIND_VERSION<suffix>, as find_package() would set
# them for as much of the ranges as the module can take. Modules prefer the newest of what is
# installed, so only an upper end needs telling.
#
# EXACT X.Y means "X.Y.*" to some modules and "X.Y.0" to others, so it is only for those that we know.
function(_semver_module_request out name)
  set(${out} "" PARENT_SCOPE)
  set(takes_range "")
  _semver_find_module(module ${name})
  if(NOT module STREQUAL "")
    file(STRINGS "${module}" takes_range LIMIT_COUNT 1 REGEX "_FIND_VERSION_RANGE|FindPython/Support")
  endif()
  if(takes_range STREQUAL "" AND NOT name MATCHES "^(Lua|PythonInterp|PythonLibs)$")
    return()
  endif()

  _semver_key(key ${name})
  _semver_check_requests(${key})
  _semver_get(bounds ${key} BOUNDS)
  list(POP_FRONT bounds from to series)
  # FindLua would take other headers, and keep the library that it has cached.
  if(to STREQUAL "" OR (name STREQUAL "Lua" AND LUA_LIBRARY))
    return()
  endif()

  # A plain call's own request stands, unless it is only a lower end that ours implies.
  set(own "${${name}_FIND_VERSION}")
  if(${name}_FIND_VERSION_EXACT OR ${name}_FIND_VERSION_RANGE OR own VERSION_GREATER from)
    return()
  endif()

  if(takes_range STREQUAL "" AND NOT series STREQUAL "")
    _semver_find_version_pairs(pairs "" ${series})
    set(${out} ${pairs} _EXACT=1 _COMPLETE=${series} PARENT_SCOPE)
  elseif(NOT takes_range STREQUAL "" AND own STREQUAL "")
    set(end INCLUDE)
    if(to MATCHES "^<")
      set(end EXCLUDE)
    endif()
    string(REPLACE "<" "" highest "${to}")
    _semver_find_version_pairs(pairs "" ${from})
    _semver_find_version_pairs(lower _MIN ${from})
    _semver_find_version_pairs(upper _MAX ${highest})
    set(${out} ${pairs} ${lower} ${upper} _EXACT=0 _COMPLETE=${from}...${to} _RANGE=${from}...${to}
      _RANGE_MIN=INCLUDE _RANGE_MAX=${end} PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the pairs for one version and its numbers.
function(_semver_find_version_pairs out suffix version)
  string(REPLACE "." ";" numbers "${version}")
  list(LENGTH numbers count)
  set(pairs "${suffix}=${version}" ${suffix}_COUNT=${count})
  list(APPEND numbers 0 0)
  foreach(part MAJOR MINOR PATCH TWEAK)
    list(POP_FRONT numbers number)
    list(APPEND pairs ${suffix}_${part}=${number})
  endforeach()
  set(${out} "${pairs}" PARENT_SCOPE)
endfunction()

# The callback for the start and the end of a Find module. It sets the request's variables while the module
# runs, and keeps their pairs in the package's MODULE_REQUEST.
function(_semver_on_module variable access value file stack)
  if(access MATCHES "READ" OR _semver_unwatched)
    return()
  endif()
  string(REGEX REPLACE "_FIND_MODULE$" "" name "${variable}")
  _semver_running_search(search ${name} "${stack}")
  if(search STREQUAL "")
    return()
  endif()
  _semver_key(key ${name})
  _semver_get(request ${search} REQUEST)
  _semver_is_binding(is_binding ${key})
  _semver_withdraw_request(pairs ${name})
  _semver_set(${key} MODULE_REQUEST "")
  if(NOT pairs STREQUAL "")
    # FindPython leaves its own note of the request.
    unset(_${name}_VALIDATE_OPTIONS PARENT_SCOPE)
  endif()
  if(access STREQUAL "MODIFIED_ACCESS" AND (is_binding OR NOT request STREQUAL ""))
    _semver_module_request(pairs ${name})
    _semver_set(${key} MODULE_REQUEST "${pairs}")
    foreach(pair IN LISTS pairs)
      string(REGEX MATCH "([^=]*)=(.*)" pair "${pair}")
      set(${name}_FIND_VERSION${CMAKE_MATCH_1} "${CMAKE_MATCH_2}" PARENT_SCOPE)
      _semver_watch_once(FPHSA_FAIL_MESSAGE _semver_on_standard_arguments)
    endforeach()
  endif()
endfunction()

# Unsets the variables of the request in the scope of the search, and sets `out` to their pairs.
macro(_semver_withdraw_request out name)
  _semver_key(key "${name}")
  _semver_get(${out} "${key}" MODULE_REQUEST)
  foreach(pair IN LISTS ${out})
    string(REGEX REPLACE "=.*" "" suffix "${pair}")
    unset(${name}_FIND_VERSION${suffix} PARENT_SCOPE)
  endforeach()
endmacro()

# The callback that hides the request from find_package_handle_standard_args().
# That function would check against the request, and quote it in its status line.
# The gate does that check, so it gets none. _NAME is its variable for the package.
function(_semver_on_standard_arguments variable access)
  if(NOT access MATCHES "READ" OR NOT DEFINED _NAME)
    return()
  endif()
  set(request "${${_NAME}_FIND_VERSION_COMPLETE}")
  _semver_withdraw_request(pairs "${_NAME}")
  if(NOT pairs STREQUAL "" AND NOT request STREQUAL "")
    set(FPHSA_REASON_FAILURE_MESSAGE
      "SemVer had the module look for ${request}. ${FPHSA_REASON_FAILURE_MESSAGE}" PARENT_SCOPE)
  endif()
endfunction()
