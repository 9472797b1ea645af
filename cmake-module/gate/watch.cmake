# How we follow a find_package() call without wrapping that command or taking the one dependency
# provider: by watching the variables that it reads and sets. In this order:
#
#   CMAKE_REQUIRE_FIND_PACKAGE_<name>  is read   the call begins
#   <name>_FOUND                       is read   a provider has answered, or declined
#   <name>_FIND_COMPONENTS             is set    CMake's own search starts
#   <name>_FIND_MODULE                 is set    it is about to run a Find module, or
#   CMAKE_SYSTEM_IGNORE_PATH           is read   to look for a config package
#   <name>_FIND_COMPONENTS             is reset  it has ended
#
# What a module or a config file does with these has a deeper stack of files, and is ignored. So
# is everything while _semver_unwatched is set. A package has these fields in the package state:
#   STACK        of the files, while CMake's own search runs
#   PENDING      a + for each call that has begun, and has neither started nor had an answer
#   RUNNING      the search that is running, unless IN_PROVIDER says that it is a provider's
#   PROVIDER_MISSED   the provider's last search found nothing
#
# A callback runs in the scope of the call, as a function that the project had called there.

# Starts to follow the calls for a package. Each spelling of a name has its own variables.
function(_semver_watch name)
  _semver_watch_once(${name}_FIND_COMPONENTS _semver_on_components)
  _semver_watch_once(${name}_FIND_MODULE _semver_on_module)
  # A provider can be set only in those files.
  if(CMAKE_PROJECT_TOP_LEVEL_INCLUDES)
    _semver_watch_once(CMAKE_REQUIRE_FIND_PACKAGE_${name} _semver_on_call)
    _semver_watch_once(${name}_FOUND _semver_on_found)
  endif()
endfunction()

# Every find command reads this variable, so it is watched only once there is a need.
function(_semver_watch_config_searches)
  _semver_watch_once(CMAKE_SYSTEM_IGNORE_PATH _semver_on_config_search)
endfunction()

# Sets `out` to the search of a semver_find_package() that waits for its find_package(), or to nothing.
function(_semver_waiting_search out key)
  _semver_current_search(search ${key})
  _semver_get(request ${search} REQUEST)
  _semver_get(started ${search} STARTED)
  if(request STREQUAL "" OR started)
    set(search "")
  endif()
  set(${out} "${search}" PARENT_SCOPE)
endfunction()

# The callback for the beginning of a call.
function(_semver_on_call variable access)
  string(REGEX REPLACE "^CMAKE_REQUIRE_FIND_PACKAGE_" "" name "${variable}")
  _semver_key(key ${name})
  _semver_get(running ${key} STACK)
  if(access MATCHES "READ" AND running STREQUAL "" AND NOT _semver_unwatched AND
      NOT CMAKE_DISABLE_FIND_PACKAGE_${name})
    set_property(GLOBAL APPEND_STRING PROPERTY _SEMVER_${key}_PENDING +)
  endif()
endfunction()

# The callback for a provider's answer.
function(_semver_on_found variable access found)
  if(NOT access STREQUAL "READ_ACCESS" OR NOT found OR _semver_unwatched)
    return()
  endif()
  string(REGEX REPLACE "_FOUND$" "" name "${variable}")
  _semver_key(key ${name})
  _semver_get(pending ${key} PENDING)
  _semver_get(running ${key} STACK)
  _semver_waiting_search(search ${key})
  if(pending AND "${running}${search}" STREQUAL "")
    _semver_set(${key} PENDING "")
    _semver_set(${key} PROVIDER_MISSED "")
    _semver_check_supplied(version ${name} provider)
    if(NOT version STREQUAL "")
      set(${name}_SEMVER "${version}" PARENT_SCOPE)
    endif()
  endif()
endfunction()

# The callback for the start and the end of CMake's own search.
function(_semver_on_components variable access value file stack)
  if(access MATCHES "READ" OR _semver_unwatched)
    return()
  endif()
  set(_semver_unwatched TRUE)
  string(REGEX REPLACE "_FIND_COMPONENTS$" "" name "${variable}")
  _semver_key(key ${name})
  _semver_get(running ${key} STACK)

  if(running STREQUAL "" AND "${CMAKE_FIND_PACKAGE_NAME}" STREQUAL name)
    _semver_get(pending ${key} PENDING)
    string(REGEX REPLACE "[+]$" "" pending "${pending}")
    _semver_set(${key} PENDING "${pending}")
    _semver_set(${key} IN_PROVIDER "${pending}")
    _semver_set(${key} STACK "${stack}")
    _semver_waiting_search(search ${key})
    if(pending)
      _semver_guide_provider(ignored ${name} "${search}")
      if(NOT ignored STREQUAL "")
        list(APPEND ignored ${CMAKE_IGNORE_PATH})
        _semver_override(${key} CMAKE_IGNORE_PATH ignored)
      endif()
      return()
    elseif(search STREQUAL "")
      _semver_get(note_policies POLICY NOTE)
      cmake_language(EVAL CODE "${note_policies}")
      _semver_push_plain_search(search ${name})
      _semver_hide_results(${search} ${name})
      _semver_start_forwarding(${search} ${name})
    endif()
    _semver_set(${search} STARTED TRUE)
    _semver_set(${key} RUNNING ${search})
    _semver_set(${key} PROVIDER_MISSED "")
    _semver_prepare_choice(${search} ${name})
  elseif(running STREQUAL stack)
    _semver_running_search(search ${name} "${stack}")
    _semver_set(${key} STACK "")
    if(search STREQUAL "")
      _semver_restore(${key} CMAKE_IGNORE_PATH)
      string(COMPARE EQUAL "${${name}_FOUND}" 0 missed)
      _semver_set(${key} PROVIDER_MISSED ${missed})
      return()
    endif()
    _semver_restore(${search} CMAKE_IGNORE_PATH)
    _semver_get(request ${search} REQUEST)
    if(request STREQUAL "")
      _semver_end_forwarding(${search} ${name})
      _semver_finish(${search} ${name} TRUE "${${name}_FIND_REQUIRED}" "${${name}_FIND_QUIETLY}")
    endif()
  endif()
endfunction()

# The callback for the moment before CMake looks for a config package. It applies the choice.
function(_semver_on_config_search variable access value file stack)
  if(_semver_unwatched OR "${CMAKE_FIND_PACKAGE_NAME}" STREQUAL "" OR NOT access MATCHES "READ")
    return()
  endif()
  set(name "${CMAKE_FIND_PACKAGE_NAME}")
  _semver_running_search(search "${name}" "${stack}")
  if(search STREQUAL "")
    return()
  endif()
  set(_semver_unwatched TRUE)
  _semver_restore(${search} CMAKE_FIND_PACKAGE_REDIRECTS_DIR)
  _semver_get(is_settled ${search} SETTLED)
  if(is_settled)
    return()
  endif()

  _semver_steer(${search} ${name})
  _semver_get(rejection ${search} REJECTION)
  _semver_get(ignored ${search} SKIPPED)
  if(rejection STREQUAL "")
    return()
  endif()

  # After an error CMake loads nothing, but ends its search. It must find something, or it would add
  # an error of its own, and that must not look like a pin in the next run.
  _semver_is_last_chance(is_fatal ${name})
  if(is_fatal)
    list(GET ignored 0 decoy)
    list(REMOVE_ITEM ignored "${decoy}")
    _semver_remember_choice(${name} "${decoy}")
  endif()
  list(APPEND ignored ${CMAKE_IGNORE_PATH})
  _semver_override(${search} CMAKE_IGNORE_PATH ignored)
  _semver_report_rejection("${rejection}" ${is_fatal} TRUE)
endfunction()

# Sets `out` to whether the running search is required, and no Find module may yet answer.
function(_semver_is_last_chance out name)
  _semver_find_module(module ${name})
  set(${out} FALSE PARENT_SCOPE)
  if(${name}_FIND_REQUIRED AND NOT (CMAKE_FIND_PACKAGE_PREFER_CONFIG AND module))
    set(${out} TRUE PARENT_SCOPE)
  endif()
endfunction()

# Lists the candidates while that is safe, unless the search has no choice to make.
function(_semver_prepare_choice search name)
  _semver_get_all(${search} SETTLED IS_FORWARDED)
  if(_semver_IS_FORWARDED)
    _semver_watch_config_searches()
  endif()
  if(_semver_SETTLED)
    return()
  endif()
  _semver_key(key ${name})
  _semver_get(request ${search} REQUEST)
  _semver_get(bound ${key} BOUND)
  _semver_is_redirected(redirected ${name})
  if(redirected OR "${request}${bound}" STREQUAL "")
    _semver_set(${search} SETTLED TRUE)
  else()
    _semver_list_tiers(${search} ${name})
    _semver_watch_config_searches()
  endif()
endfunction()

# Chooses for a search that is under way.
function(_semver_steer search name)
  string(COMPARE NOTEQUAL "${${name}_FIND_VERSION}" "" forward)
  _semver_choose(${search} ${name} ${forward})
endfunction()

# A provider that has no copy of its own goes on to the ordinary search, as Conan's does. Sets `out`
# to the directories that this should skip. One that we do not know is still the provider's.
function(_semver_guide_provider out name waiting)
  set(${out} "" PARENT_SCOPE)
  _semver_key(key ${name})
  _semver_get(missed ${key} PROVIDER_MISSED)
  _semver_get(bound ${key} BOUND)
  _semver_pin(pin ${name})
  if(NOT missed OR "${waiting}${bound}" STREQUAL "" OR NOT pin STREQUAL "")
    return()
  endif()
  _semver_push_plain_search(search ${name})
  _semver_choose(${search} ${name} FALSE)
  _semver_pop_search(${key})
  unset(${name}_DIR CACHE)
  _semver_get(choice ${search} CHOICE)
  if(NOT choice STREQUAL "")
    _semver_get(skipped ${search} SKIPPED)
    set(${out} "${skipped}" PARENT_SCOPE)
  endif()
endfunction()
