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
  # The caller may have set a policy for this search since the macro was defined.
  get_cmake_property(_semver_policies _SEMVER_POLICIES)
  foreach(_semver_policy IN LISTS _semver_policies)
    cmake_policy(GET ${_semver_policy} _semver_ours)
    cmake_policy(GET ${_semver_policy} _semver_theirs PARENT_SCOPE)
    if(_semver_theirs AND NOT _semver_theirs STREQUAL _semver_ours)
      cmake_policy(SET ${_semver_policy} ${_semver_theirs})
    endif()
    set_property(GLOBAL PROPERTY _SEMVER_${_semver_policy} "${_semver_theirs}")
  endforeach()
  foreach(_semver_policy policies ours theirs)
    unset(_semver_${_semver_policy})
  endforeach()
  unset(_semver_policy)

  _semver_plan("${_semver_package}" "${_semver_range}"
    "${CMAKE_CURRENT_LIST_FILE};${CMAKE_CURRENT_FUNCTION_LIST_FILE}" ${ARGN})
  if(DEFINED _semver_call_${_semver_package})
    find_package(${_semver_package} ${_semver_call_${_semver_package}})
  endif()
  _semver_conclude(${_semver_package})
endmacro()
