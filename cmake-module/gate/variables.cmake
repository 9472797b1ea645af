# The project's variables: what a search leaves in them, and those that we set for a while.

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

# Sets `out` to the variables in which Find modules put the version, likeliest first.
function(_semver_version_variables out name version_var)
  string(TOUPPER "${name}" upper)
  if(NOT version_var STREQUAL "")
    set(${out} ${version_var} PARENT_SCOPE)
  elseif(name STREQUAL "Boost")
    # Under an old policy Boost_VERSION is an integer such as 107400.
    set(${out} Boost_VERSION_STRING Boost_VERSION PARENT_SCOPE)
  elseif(name STREQUAL "PythonInterp")
    set(${out} PYTHON_VERSION_STRING PARENT_SCOPE)
  elseif(name STREQUAL "PkgConfig")
    set(${out} PKG_CONFIG_VERSION_STRING PkgConfig_VERSION PARENT_SCOPE)
  else()
    set(${out} ${name}_VERSION ${name}_VERSION_STRING ${upper}_VERSION ${upper}_VERSION_STRING
      PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the most specific path that a finished search for `name` left in this scope.
function(_semver_reported_location out name)
  string(TOUPPER "${name}" upper)
  set(${out} "an unknown location" PARENT_SCOPE)
  foreach(suffix CONFIG LIBRARY LIBRARY_RELEASE EXECUTABLE INCLUDE_DIR INCLUDE_DIRS LIBRARIES)
    foreach(variable ${name}_${suffix} ${upper}_${suffix})
      if("${${variable}}" MATCHES "^(([A-Za-z]:)?/[^;]*)")
        cmake_path(GET CMAKE_MATCH_1 PARENT_PATH directory)
        if(NOT directory STREQUAL "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}")
          set(${out} "${CMAKE_MATCH_1}" PARENT_SCOPE)
          return()
        endif()
      endif()
    endforeach()
  endforeach()
endfunction()

# Sets `out` to the directory of that location if it is the search's config file, and else to nothing.
function(_semver_config_directory out name location)
  set(directory "")
  if(location STREQUAL "${${name}_CONFIG}")
    cmake_path(GET location PARENT_PATH directory)
  endif()
  set(${out} "${directory}" PARENT_SCOPE)
endfunction()

# Moves the package to the global property PACKAGES_NOT_FOUND, for FeatureSummary and its like.
function(_semver_mark_not_found name)
  foreach(list PACKAGES_FOUND PACKAGES_NOT_FOUND)
    get_property(_semver_packages GLOBAL PROPERTY ${list})
    list(REMOVE_ITEM _semver_packages ${name})
    set_property(GLOBAL PROPERTY ${list} "${_semver_packages}")
  endforeach()
  set_property(GLOBAL APPEND PROPERTY PACKAGES_NOT_FOUND ${name})
endfunction()

# Gives a variable of the project the value of `source`, until _semver_restore().
macro(_semver_override search variable source)
  _semver_normal_value(before ${variable})
  _semver_set(${search} BEFORE_${variable} "=${before}")
  set(${variable} "${${source}}" PARENT_SCOPE)
endmacro()

# Gives the variable the value that it had before _semver_override().
macro(_semver_restore search variable)
  _semver_get(before ${search} BEFORE_${variable})
  if(before STREQUAL "=")
    unset(${variable} PARENT_SCOPE)
    unset(${variable})
  elseif(before MATCHES "^=(.*)")
    set(${variable} "${CMAKE_MATCH_1}" PARENT_SCOPE)
    set(${variable} "${CMAKE_MATCH_1}")
  endif()
  _semver_set(${search} BEFORE_${variable} "")
endmacro()

# Calls variable_watch(), unless that callback watches the variable already.
function(_semver_watch_once variable callback)
  get_cmake_property(watched _SEMVER_${callback}_${variable})
  if(NOT watched)
    set_property(GLOBAL PROPERTY _SEMVER_${callback}_${variable} TRUE)
    variable_watch(${variable} ${callback})
  endif()
endfunction()
