#[=======================================================================[.rst:
semver_find_package
-------------------

::

  semver_find_package(<Pkg> <range> [INCLUDE_PRERELEASE] [DIALECT <dialect>]
                      [VERSION_VAR <variable>] [ALLOW_UNKNOWN_VERSION]
                      [<keyword of find_package>...])

``find_package()`` with a range. Of the installed config packages it loads one: the highest in range
under ``<Pkg>_ROOT``, or else in the prefixes that were given, or else in the system's. The answer of
a Find module, of a dependency provider or of FetchContent is checked. Sets what ``find_package()``
sets, and ``<Pkg>_SEMVER`` to the version as SemVer.

``INCLUDE_PRERELEASE``
  Match pre-releases by plain precedence.
``DIALECT``
  The grammar of the range. The default is ``npm``, or ``cmake`` for a range with ``...``.
``VERSION_VAR``
  The variable that holds the version after the search.
``ALLOW_UNKNOWN_VERSION``
  Accept a package whose version is empty or unreadable.
#]=======================================================================]
macro(semver_find_package _semver_package _semver_range)
  get_cmake_property(_semver_policies _SEMVER_POLICIES)
  foreach(_semver_policy IN LISTS _semver_policies)
    cmake_policy(GET ${_semver_policy} _semver_setting PARENT_SCOPE)
    set_property(GLOBAL PROPERTY _SEMVER_POLICY_${_semver_policy} "${_semver_setting}")
  endforeach()
  _semver_plan("${_semver_package}" "${_semver_range}"
    "${CMAKE_CURRENT_LIST_FILE};${CMAKE_CURRENT_FUNCTION_LIST_FILE}" ${ARGN})

  # Where the caller's policies are not those that this macro was defined under, they are rebuilt.
  _semver_policies_differ(_semver_setting)
  if(DEFINED _semver_call_${_semver_package} AND _semver_setting)
    cmake_policy(PUSH)
    _semver_take_callers_policies()
    find_package(${_semver_package} ${_semver_call_${_semver_package}})
    cmake_policy(POP)
  elseif(DEFINED _semver_call_${_semver_package})
    find_package(${_semver_package} ${_semver_call_${_semver_package}})
  endif()
  _semver_conclude(${_semver_package})
  unset(_semver_policies)
  unset(_semver_policy)
  unset(_semver_setting)
endmacro()
