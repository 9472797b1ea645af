# How the keywords of semver_require() reach a plain call.
#
# <name>_DIR cannot keep a plain call from a Find module, or have it look for a file of another name.
# A redirect can, so for the moment that the call looks for one, it is shown a directory of ours, whose
# files include those of the chosen package.

# Shows the call that directory, if it needs one, and then sets the search's IS_FORWARDED.
macro(_semver_start_forwarding search name)
  _semver_write_forwarder(forwarder ${search} ${name})
  if(NOT forwarder STREQUAL "")
    _semver_set(${search} IS_FORWARDED TRUE)
    _semver_override(${search} CMAKE_FIND_PACKAGE_REDIRECTS_DIR forwarder)
  endif()
endmacro()

# Makes <name>_DIR and <name>_CONFIG name the chosen package, and not our directory.
macro(_semver_end_forwarding search name)
  _semver_forwarder(forwarder ${search})
  if("${${name}_DIR}" STREQUAL forwarder)
    _semver_get(config ${search} CHOICE)
    cmake_path(GET config PARENT_PATH directory)
    set(${name}_DIR "${directory}" CACHE PATH "The directory of ${name}'s config file" FORCE)
    unset(${name}_DIR)
    unset(${name}_DIR PARENT_SCOPE)
    set(${name}_CONFIG "${config}")
    set(${name}_CONFIG "${config}" PARENT_SCOPE)
  endif()
endmacro()

# Sets `out` to the search's forwarding directory.
function(_semver_forwarder out search)
  set(${out} "${CMAKE_BINARY_DIR}/CMakeFiles/SemVer/${search}" PARENT_SCOPE)
endfunction()

# Writes the forwarding directory. Sets `out` to its path, or to nothing if the search needs none.
function(_semver_write_forwarder out search name)
  set(${out} "" PARENT_SCOPE)
  _semver_key(key ${name})
  _semver_get(mode ${key} MODE)
  if(NOT mode STREQUAL "CONFIG")
    return()
  endif()
  _semver_get(where ${key} WHERE)
  _semver_find_module(module ${name})
  _semver_is_redirected(redirected ${name})
  if(redirected OR NOT (module OR "NAMES" IN_LIST where OR "CONFIGS" IN_LIST where))
    return()
  endif()

  _semver_choose(${search} ${name} FALSE)
  _semver_get(config ${search} CHOICE)
  if(NOT config MATCHES "\\.cmake$")
    _semver_set(${search} SETTLED FALSE)
    return()
  endif()
  _semver_forwarder(directory ${search})
  string(TOLOWER "${name}" lower)
  file(MAKE_DIRECTORY "${directory}")
  foreach(suffix config config-version)
    file(COPY_FILE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/forwarder.cmake.in"
      "${directory}/${lower}-${suffix}.cmake" ONLY_IF_DIFFERENT)
  endforeach()
  set(${out} "${directory}" PARENT_SCOPE)
endfunction()

# Sets `out` to the file that a file in the forwarding directory stands for.
function(_semver_forwarded_file out file)
  cmake_path(GET file PARENT_PATH search)
  cmake_path(GET search FILENAME search)
  _semver_get(target ${search} CHOICE)
  if(file MATCHES "-config-version\\.cmake$")
    _semver_version_file(target "${target}")
  endif()
  set(${out} "${target}" PARENT_SCOPE)
endfunction()
