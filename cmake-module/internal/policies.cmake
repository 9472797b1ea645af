# The policies that decide how a package is found, as the caller of a search has them.
#
# A command sees its own policies, and with PARENT_SCOPE those of its direct caller. So it is the
# outermost command that must note them, each in the global property _SEMVER_<policy>.

# Those of this CMake: the roots, the removed modules, and what FindOpenGL, FindBoost and FindPython prefer.
set_property(GLOBAL PROPERTY _SEMVER_POLICIES "")
foreach(_semver_policy CMP0074 CMP0144 CMP0146 CMP0148 CMP0167 CMP0072 CMP0093 CMP0094)
  if(POLICY ${_semver_policy})
    set_property(GLOBAL APPEND PROPERTY _SEMVER_POLICIES ${_semver_policy})
  endif()
endforeach()
unset(_semver_policy)

# Sets `out` to whether the caller of the latest search has the policy at NEW.
function(_semver_project_follows out policy)
  get_cmake_property(setting _SEMVER_${policy})
  string(COMPARE EQUAL "${setting}" NEW follows)
  set(${out} ${follows} PARENT_SCOPE)
endfunction()
