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
  _semver_get(_semver_note_policies POLICY NOTE)
  cmake_language(EVAL CODE "${_semver_note_policies}")
  _semver_begin_find_package(_semver_call "${_semver_package}" "${_semver_range}"
    "${CMAKE_CURRENT_LIST_FILE};${CMAKE_CURRENT_FUNCTION_LIST_FILE}" ${ARGN})

  # Where the caller's policies are not those that this macro was defined under, they are rebuilt.
  _semver_policies_differ(_semver_differ)
  if(DEFINED _semver_call AND _semver_differ)
    cmake_policy(PUSH)
    _semver_take_callers_policies()
    find_package(${_semver_package} ${_semver_call})
    cmake_policy(POP)
  elseif(DEFINED _semver_call)
    find_package(${_semver_package} ${_semver_call})
  endif()
  _semver_end_find_package(${_semver_package})
  unset(_semver_note_policies)
  unset(_semver_call)
  unset(_semver_differ)
endmacro()
