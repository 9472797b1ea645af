# The policies that decide how a package is found, as the caller of a search has them.
#
# A command sees its own policies, and with PARENT_SCOPE those of its direct caller. So it is the
# outermost command that must note them, and no function or macro can do that for it. It evaluates the
# code in POLICY's NOTE, which sets a field of POLICY for each of ALL.

# Lists those that this CMake has: the policies for <name>_ROOT, and for Find modules that were removed.
function(_semver_list_policies)
  set(policies "")
  set(code "")
  foreach(policy CMP0074 CMP0144 CMP0146 CMP0148 CMP0167)
    if(POLICY ${policy})
      list(APPEND policies ${policy})
      string(APPEND code "cmake_policy(GET ${policy} _semver_setting PARENT_SCOPE)
        set_property(GLOBAL PROPERTY _SEMVER_POLICY_${policy} \"\${_semver_setting}\")\n")
    endif()
  endforeach()
  _semver_set(POLICY ALL "${policies}")
  _semver_set(POLICY NOTE "${code}unset(_semver_setting)")
endfunction()
_semver_list_policies()

# Sets `out` to whether the caller of the latest search has the policy at NEW.
function(_semver_policy_is_new out policy)
  _semver_get(setting POLICY ${policy})
  string(COMPARE EQUAL "${setting}" NEW follows)
  set(${out} ${follows} PARENT_SCOPE)
endfunction()

# Sets `out` to whether the caller's policies differ from those of the command that calls this. CMP0074 is older than
# any CMake of ours, so it could be unset only with a warning.
function(_semver_policies_differ out)
  set(${out} FALSE PARENT_SCOPE)
  _semver_get(policies POLICY ALL)
  list(REMOVE_ITEM policies CMP0074)
  foreach(policy IN LISTS policies)
    cmake_policy(GET ${policy} ours PARENT_SCOPE)
    _semver_get(theirs POLICY ${policy})
    if(NOT ours STREQUAL theirs)
      set(${out} TRUE PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

# Sets the caller's policies in the calling scope. Only a version can unset a policy, and all of ours are newer than 3.26.
function(_semver_take_callers_policies)
  _semver_get(policies POLICY ALL)
  list(REMOVE_ITEM policies CMP0074)
  foreach(policy IN LISTS policies)
    _semver_get(setting POLICY ${policy})
    if(setting STREQUAL "")
      cmake_policy(VERSION 3.24...3.26)
    endif()
  endforeach()
  foreach(policy IN LISTS policies)
    _semver_get(setting POLICY ${policy})
    if(NOT setting STREQUAL "")
      cmake_policy(SET ${policy} ${setting})
    endif()
  endforeach()
endfunction()
