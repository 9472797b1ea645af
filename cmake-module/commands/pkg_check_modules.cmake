#[=======================================================================[.rst:
semver_pkg_check_modules
------------------------

::

  semver_pkg_check_modules(<prefix> <module> <range> [REQUIRED] [QUIET]
                           [IMPORTED_TARGET [GLOBAL]] [NO_CMAKE_PATH] [NO_CMAKE_ENVIRONMENT_PATH]
                           [INCLUDE_PRERELEASE] [DIALECT <dialect>] [ALLOW_UNKNOWN_VERSION])

``pkg_check_modules()`` for one module, with a range. Sets what that command sets, and
``<prefix>_SEMVER``. A module that is out of range is not found, and gets no target.
#]=======================================================================]
function(semver_pkg_check_modules prefix module range)
  set(passed REQUIRED QUIET NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH IMPORTED_TARGET GLOBAL)
  cmake_parse_arguments(PARSE_ARGV 3 arg "${passed};INCLUDE_PRERELEASE;ALLOW_UNKNOWN_VERSION" DIALECT "")
  _semver_check_arguments(arg semver_pkg_check_modules "<prefix> <module> <range> [REQUIRED] [QUIET] \
[IMPORTED_TARGET [GLOBAL]] [INCLUDE_PRERELEASE] [DIALECT <dialect>] [ALLOW_UNKNOWN_VERSION]")
  _semver_add_request(request semver_pkg_check_modules "${module}" "${range}" arg "${CMAKE_CURRENT_LIST_FILE}")
  _semver_key(key "${module}")
  _semver_check_requests(${key})

  set(options "")
  foreach(option IN LISTS passed)
    if(arg_${option})
      list(APPEND options ${option})
    endif()
  endforeach()
  # A target cannot be taken back, so an optional module gets it only once it has passed.
  set(first_options ${options})
  if(NOT arg_REQUIRED)
    list(REMOVE_ITEM first_options IMPORTED_TARGET GLOBAL)
  endif()

  # pkg_check_modules() would answer from the cache, even after an upgrade of the package.
  unset(${prefix}_FOUND CACHE)
  unset(${prefix}_FOUND)
  unset(${prefix}_FOUND PARENT_SCOPE)
  unset(${prefix}_SEMVER PARENT_SCOPE)
  if(NOT PKG_CONFIG_FOUND)
    find_package(PkgConfig QUIET)
  endif()
  pkg_check_modules(${prefix} ${first_options} ${module})
  if(NOT "$CACHE{${prefix}_FOUND}")
    return()
  endif()

  set(location "$CACHE{${prefix}_LIBDIR}")
  if(location STREQUAL "")
    set(location "$CACHE{${prefix}_PREFIX}")
  endif()
  set(candidate "")
  _semver_add_fields(candidate candidate "${location}" text "$CACHE{${prefix}_VERSION}" source pkg-config)
  _semver_check_copy(checked ${key} "${candidate}" ${request})
  if(NOT checked_REJECTION STREQUAL "")
    foreach(result FOUND VERSION LIBRARIES LIBRARY_DIRS LDFLAGS LDFLAGS_OTHER INCLUDE_DIRS CFLAGS
        CFLAGS_OTHER)
      set(${prefix}_${result} "" CACHE INTERNAL "")
      unset(${prefix}_STATIC_${result} CACHE)
    endforeach()
    _semver_report_rejection("${checked_REJECTION}" ${arg_REQUIRED} ${arg_QUIET})
    return()
  endif()

  if(NOT "${first_options}" STREQUAL "${options}")
    pkg_check_modules(${prefix} QUIET ${options} ${module})
  endif()
  set(${prefix}_SEMVER "${checked_VERSION}" PARENT_SCOPE)
  set(${prefix}_LINK_LIBRARIES "${${prefix}_LINK_LIBRARIES}" PARENT_SCOPE)
  set(${prefix}_MODULE_NAME "${${prefix}_MODULE_NAME}" PARENT_SCOPE)
endfunction()
