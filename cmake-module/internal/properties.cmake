# The module's state, which lasts for one configure: global properties named _SEMVER_<key>_<FIELD>.
#
# A key is a package's name in lower case, a search (<package key>.<depth>), or one of TOOL, POLICY,
# LISTING, and RUN for the configure as a whole. Each file lists the fields that it sets.

# Sets `out` to the field's value, or to nothing.
# get_property() would unset `out`, and so let a cache variable of that name show through.
macro(_semver_get out key field)
  get_cmake_property(${out} "_SEMVER_${key}_${field}")
  if(${out} STREQUAL "NOTFOUND")
    set(${out} "")
  endif()
endmacro()

# Like _semver_get(), for each of the further arguments, into the variable _semver_<FIELD>.
macro(_semver_get_all key)
  foreach(_semver_field ${ARGN})
    _semver_get(_semver_${_semver_field} ${key} ${_semver_field})
  endforeach()
endmacro()

function(_semver_set key field value)
  set_property(GLOBAL PROPERTY "_SEMVER_${key}_${field}" "${value}")
endfunction()
