# What a search leaves in the project's variables.

# Sets `out` to the variable's value, leaving aside a cache entry of the same name.
function(_semver_normal_value out variable)
  if(DEFINED CACHE{${variable}})
    set(cached "$CACHE{${variable}}")
    set_property(CACHE ${variable} PROPERTY VALUE "")
    set(${out} "${${variable}}" PARENT_SCOPE)
    set_property(CACHE ${variable} PROPERTY VALUE "${cached}")
  else()
    set(${out} "${${variable}}" PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the version that a finished search for `name` left in this scope.
function(_semver_reported_version out name version_var)
  _semver_version_variables(variables ${name} "${version_var}")
  set(text "")
  foreach(variable IN LISTS variables)
    if(text STREQUAL "")
      _semver_normal_value(text ${variable})
    endif()
  endforeach()
  # Some modules answer through pkg-config, in the cache. Any other entry there is the project's.
  foreach(variable IN LISTS variables)
    get_property(_semver_type CACHE ${variable} PROPERTY TYPE)
    if(text STREQUAL "" AND ("${_semver_type}" STREQUAL "INTERNAL" OR NOT version_var STREQUAL ""))
      set(text "$CACHE{${variable}}")
    endif()
  endforeach()
  # FindZLIB garbles a version of two numbers into 1.3.#define ZLIB_VERSION "1.3".
  if(text MATCHES "#define ZLIB_VERSION \"([^\"]*)\"")
    set(text "${CMAKE_MATCH_1}")
  endif()
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Where Find modules put the version, likeliest first.
function(_semver_version_variables out name version_var)
  string(TOUPPER "${name}" upper)
  if(NOT version_var STREQUAL "")
    set(${out} ${version_var} PARENT_SCOPE)
  elseif(name STREQUAL "Boost")
    # Under an old policy Boost_VERSION is an integer such as 107400.
    set(${out} Boost_VERSION_STRING Boost_VERSION PARENT_SCOPE)
  elseif(name STREQUAL "PkgConfig")
    set(${out} PKG_CONFIG_VERSION_STRING PkgConfig_VERSION PARENT_SCOPE)
  else()
    set(${out} ${name}_VERSION ${name}_VERSION_STRING ${upper}_VERSION ${upper}_VERSION_STRING
      PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the most telling path that a finished search for `name` left in this scope.
function(_semver_reported_location out name)
  string(TOUPPER "${name}" upper)
  set(${out} "an unknown location" PARENT_SCOPE)
  foreach(suffix CONFIG LIBRARY LIBRARY_RELEASE EXECUTABLE INCLUDE_DIR INCLUDE_DIRS LIBRARIES)
    foreach(variable ${name}_${suffix} ${upper}_${suffix})
      if("${${variable}}" MATCHES "^(/[^;]*)")
        cmake_path(GET CMAKE_MATCH_1 PARENT_PATH directory)
        if(NOT directory STREQUAL "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}")
          set(${out} "${CMAKE_MATCH_1}" PARENT_SCOPE)
          return()
        endif()
      endif()
    endforeach()
  endforeach()
endfunction()

# Puts the package in one of these lists only, for FeatureSummary and whoever else reads them.
function(_semver_mark name property)
  foreach(list PACKAGES_FOUND PACKAGES_NOT_FOUND)
    _semver_global(packages ${list})
    list(REMOVE_ITEM packages ${name})
    set_property(GLOBAL PROPERTY ${list} "${packages}")
  endforeach()
  set_property(GLOBAL APPEND PROPERTY ${property} ${name})
endfunction()
