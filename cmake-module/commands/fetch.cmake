#[=======================================================================[.rst:
semver_fetch
------------

::

  semver_fetch(<Name> <range> GIT_REPOSITORY <url> [PREFIX <prefix> | TAG_FORMAT <format>...]
               [FIND_FIRST] [INCLUDE_PRERELEASE] [DIALECT <dialect>]
               [VERSION_VAR <variable>] [ALLOW_UNKNOWN_VERSION]
               [SOURCE_SUBDIR <path>] [SYSTEM] [EXCLUDE_FROM_ALL]
               [GIT_SUBMODULES <path>...] [PATCH_COMMAND <word>...])

Adds the commit that ``semver.lock`` has for the package to the build. If it has none in range, takes
the repository's highest tag in range, and records that. Sets ``<Name>_SEMVER``, and
``<name>_SOURCE_DIR``, ``_BINARY_DIR`` and ``_POPULATED`` as FetchContent does. Later calls of
``find_package(<Name>)`` get this copy.

``PREFIX``, ``TAG_FORMAT``
  How the tags are named, as for ``git semver``. The default reads ``v1.2.3`` and ``1.2.3``.
``FIND_FIRST``
  An installed package in range serves instead.
``INCLUDE_PRERELEASE``, ``DIALECT``, ``VERSION_VAR``, ``ALLOW_UNKNOWN_VERSION``
  As for ``semver_find_package``. The last two matter only for a copy that is not the locked one.

The other keywords are those of ``FetchContent_Declare``. These variables apply to all calls:

``SEMVER_LOCKED``
  A change to the lock is an error.
``SEMVER_UPDATE``
  The names of packages to resolve again, or ``ALL``. It is then taken out of the cache.
``SEMVER_FIND_FIRST``
  As ``FIND_FIRST``.
#]=======================================================================]
macro(semver_fetch _semver_package _semver_range)
  if(NOT COMMAND FetchContent_Declare)
    include(FetchContent)
  endif()
  _semver_begin_fetch("${_semver_package}" "${_semver_range}"
    "${CMAKE_CURRENT_LIST_FILE};${CMAKE_CURRENT_FUNCTION_LIST_FILE}" ${ARGC} "${ARGN}")
  _semver_look_ahead(${_semver_package})

  # Each step that must run in the project's scope gets its arguments from the one before.
  _semver_consider_installed(_semver_arguments ${_semver_package})
  if(_semver_arguments)
    semver_find_package(${_semver_arguments})
  endif()
  _semver_get_sources(_semver_arguments ${_semver_package})
  if(_semver_arguments)
    add_subdirectory(${_semver_arguments})
    _semver_end_subdirectory(${_semver_package})
  endif()
  _semver_end_fetch(${_semver_package})
  unset(_semver_arguments)
endmacro()
