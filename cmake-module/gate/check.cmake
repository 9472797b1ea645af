# Asking `semver gate` whether copies of a package are in all of its ranges.

# Sets `out` to the answer of `semver gate judge`, given the fields of some candidates and the name
# of a remedy. Stops if a range is malformed, or the ranges exclude each other or what is loaded.
function(_semver_judge out key candidates remedy)
  _semver_get(name ${key} NAME)
  _semver_get(ledger ${key} LEDGER)
  _semver_get(ahead ${key} AHEAD)
  _semver_add_fields(ledger remedy "${remedy}")
  _semver_ask(answer "${name}" judge "${ledger}${candidates}${ahead}")
  _semver_field(conflict "${answer}" conflict)
  if(NOT conflict STREQUAL "")
    _semver_fail("${conflict}")
  endif()
  _semver_set(${key} ENDS "checked${answer}")
  set(${out} "${answer}" PARENT_SCOPE)
endfunction()

# Stops as _semver_judge() does, unless that has seen every request.
function(_semver_check_requests key)
  _semver_get(ends ${key} ENDS)
  if(ends STREQUAL "")
    _semver_judge(answer ${key} "" "")
  endif()
endfunction()

# Judges one copy, given as the fields of a candidate, and records it if it passes. Sets
# <out>_VERSION; <out>_REFUSAL, which is empty if it does; and <out>_UNVERSIONED, if that is since it
# reports no version.
function(_semver_admit out key candidate remedy request)
  _semver_judge(answer ${key} "${candidate}" ${remedy})
  foreach(field text version refusal unversioned)
    _semver_field(${field} "${answer}" ${field})
  endforeach()
  if(refusal STREQUAL "")
    _semver_field(location "${candidate}" found)
    _semver_add_copy(${key} loaded "${text}" "${location}" "${request}")
  endif()
  set(${out}_VERSION "${version}" PARENT_SCOPE)
  set(${out}_REFUSAL "${refusal}" PARENT_SCOPE)
  set(${out}_UNVERSIONED "${unversioned}" PARENT_SCOPE)
endfunction()
