# What was asked of each package, and which copies of it are in the build. A package has these fields:
#   NAME            as it was first written
#   ALIAS           the key that this one stands for, as in find_package(<this> NAMES <that>)
#   REQUESTS        how many requests there are
#   REQUEST_FIELDS  the requests, encoded for semver-cmake
#   COPIES          an id for each copy; COPY_<id>_<field> are its ROLE, LOCATION, TEXT and LOADER
#   LOADS           the ids of those that the gate has accepted
#   LOCATION, TEXT  the path and the version of the last of those
#   DIRECTORY       that of the config file that was loaded
#
# RUN's PACKAGES are the keys of all packages that have a request.

# Sets `out` to the key of the package with that name.
function(_semver_key out name)
  string(TOLOWER "${name}" key)
  get_cmake_property(alias "_SEMVER_${key}_ALIAS")
  if(NOT alias STREQUAL "NOTFOUND")
    set(key ${alias})
  endif()
  set(${out} ${key} PARENT_SCOPE)
endfunction()

# Sets `out` to whether plain calls are held to the package's ranges. That is so after semver_require(),
# and after the gate has accepted a copy, since a second version beside that would be a conflict.
function(_semver_is_binding out key)
  _semver_get(bound ${key} BOUND)
  _semver_get(loads ${key} LOADS)
  string(COMPARE NOTEQUAL "${bound}${loads}" "" is_binding)
  set(${out} ${is_binding} PARENT_SCOPE)
endfunction()

# Records a copy that is in the build. `role` is "loaded", or "used" if no range binds it. `request`
# is the index of the request that loaded it, or empty.
function(_semver_add_copy key role text location request)
  _semver_get(known ${key} COPIES)
  string(SHA1 id "${role}\n${text}\n${location}")
  if(id IN_LIST known)
    return()
  elseif(role STREQUAL "loaded")
    set_property(GLOBAL APPEND PROPERTY _SEMVER_${key}_LOADS ${id})
    _semver_set(${key} TEXT "${text}")
    _semver_set(${key} LOCATION "${location}")
  endif()
  set_property(GLOBAL APPEND PROPERTY _SEMVER_${key}_COPIES ${id})
  _semver_set(${key} COPY_${id}_ROLE ${role})
  _semver_set(${key} COPY_${id}_LOCATION "${location}")
  _semver_set(${key} COPY_${id}_TEXT "${text}")
  _semver_set(${key} COPY_${id}_LOADER "${request}")
endfunction()

# Changes the version of the copy that was loaded last.
function(_semver_set_loaded_version key text)
  _semver_get(ids ${key} LOADS)
  list(GET ids -1 id)
  _semver_set(${key} COPY_${id}_TEXT "${text}")
  _semver_set(${key} TEXT "${text}")
endfunction()

# Sets `out` to the package's requests and copies, as input for semver-cmake.
function(_semver_encode_package out key)
  _semver_get_all(${key} NAME REQUEST_FIELDS COPIES)
  set(fields "")
  _semver_add_fields(fields package "${_semver_NAME}")
  string(APPEND fields "${_semver_REQUEST_FIELDS}")
  foreach(id IN LISTS _semver_COPIES)
    _semver_get_all(${key}_COPY_${id} ROLE LOCATION TEXT LOADER)
    _semver_add_fields(fields ${_semver_ROLE} "${_semver_LOCATION}" text "${_semver_TEXT}" loader "${_semver_LOADER}")
  endforeach()
  set(${out} "${fields}" PARENT_SCOPE)
endfunction()
