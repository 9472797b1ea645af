# What semver_find_package() does before and after its find_package(), which must run in the
# project's own scope.

# Sets `out` to the arguments for find_package(), or unsets it if there is nothing to load.
function(_semver_begin_find_package out name range files)
  set(arguments ${ARGN})
  _semver_parse_search(arg arguments)
  _semver_request_search(request semver_find_package "${name}" "${range}" arg "${files}")
  _semver_key(key ${name})
  _semver_push_search(search ${name} ${request} "${arg_WHERE}" "${arg_VERSION_VAR}")
  _semver_set(${search} ARGUMENTS "${arg_PASSED}")
  _semver_hide_results(${search} ${name})

  # Where find_package() is sure to look for a config package, a rejection can spare the call, and with
  # it CMake's own, misleading message. Where it may, the choice is made once it starts to look.
  _semver_find_module(module ${name})
  _semver_is_redirected(redirected ${name})
  if(redirected OR arg_MODE STREQUAL "MODULE" OR (module AND arg_MODE STREQUAL "" AND
      NOT CMAKE_FIND_PACKAGE_PREFER_CONFIG AND NOT COMMAND _find_package))
    _semver_set(${search} SETTLED TRUE)
  elseif((arg_MODE STREQUAL "CONFIG" OR "${arg_MODE}${module}" STREQUAL "") AND
      NOT CMAKE_DISABLE_FIND_PACKAGE_${name} AND (arg_BYPASS_PROVIDER OR NOT CMAKE_PROJECT_TOP_LEVEL_INCLUDES))
    _semver_choose(${search} ${name} FALSE)
  endif()
  # A first range conflicts with nothing, so it can be checked together with a Find module's answer.
  _semver_get(loads ${key} LOADS)
  if(request GREATER 0 OR loads OR NOT module)
    _semver_check_requests(${key})
  endif()
  _semver_get(rejection ${search} REJECTION)
  if(rejection STREQUAL "")
    set(${out} "${arg_PASSED}" PARENT_SCOPE)
  else()
    unset(${out} PARENT_SCOPE)
  endif()
endfunction()

# Checks the answer of find_package(), and reports a rejection as the call's keywords ask.
function(_semver_end_find_package name)
  set(_semver_unwatched TRUE)
  _semver_key(key ${name})
  _semver_current_search(search ${key})
  _semver_get(arguments ${search} ARGUMENTS)
  _semver_get(rejection ${search} REJECTION)
  _semver_get(started ${search} STARTED)
  _semver_set(${key} PENDING "")
  _semver_set(${key} PROVIDER_MISSED "")

  set(has_run TRUE)
  set(required FALSE)
  set(quiet FALSE)
  if(CMAKE_DISABLE_FIND_PACKAGE_${name} OR NOT (started OR rejection STREQUAL ""))
    set(has_run FALSE)
  endif()
  if("REQUIRED" IN_LIST arguments OR CMAKE_REQUIRE_FIND_PACKAGE_${name} OR
      (CMAKE_FIND_REQUIRED AND NOT "OPTIONAL" IN_LIST arguments))
    set(required TRUE)
  endif()
  if("QUIET" IN_LIST arguments)
    set(quiet TRUE)
  endif()
  _semver_finish(${search} ${name} ${has_run} ${required} ${quiet})
  _semver_check_requests(${key})
endfunction()
