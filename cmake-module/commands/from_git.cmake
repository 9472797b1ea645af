#[=======================================================================[.rst:
semver_from_git
---------------

::

  semver_from_git(<P> [PREFIX <prefix>] [FALLBACK <version>] [HEADER <file>]
                  [ALLOW_OUTER_REPOSITORY] [COMPONENT <name>] [PATHS <path>...])

Sets ``<P>_VERSION_FULL`` as ``git semver describe`` would print it, with ``_CORE`` (X.Y.Z),
``_MAJOR``, ``_MINOR``, ``_PATCH``, ``_PRERELEASE`` and ``_BUILD``. ``<P>_VERSION_SOURCE`` names
the first of these that had an answer:

``override``
  The variable ``<P>_VERSION_OVERRIDE``.
``archive``
  A ``.git_archival.txt`` that ``git archive`` has expanded.
``git``
  The repository whose top is the current source directory. One that merely contains that directory
  counts only with ``ALLOW_OUTER_REPOSITORY``. A new commit or tag makes the next build reconfigure.
``fallback``
  ``FALLBACK``, with a warning. Without it, this is an error.

``PREFIX``, ``COMPONENT`` and ``PATHS`` are the options of ``git semver``. ``HEADER`` names a C
header, relative to the current binary directory, with the same names as macros and
``<P>_VERSION_DIRTY``. Every build refreshes it before it compiles anything.
#]=======================================================================]
function(semver_from_git project)
  cmake_parse_arguments(PARSE_ARGV 1 arg ALLOW_OUTER_REPOSITORY "PREFIX;FALLBACK;HEADER;COMPONENT" PATHS)
  # Whether an empty value defines its variable depends on the version of CMake.
  foreach(keyword FALLBACK HEADER COMPONENT)
    if("${arg_${keyword}}" STREQUAL "")
      unset(arg_${keyword})
    endif()
  endforeach()
  if(";${ARGN};" MATCHES ";PREFIX;;")
    set(arg_PREFIX "")
    list(REMOVE_ITEM arg_KEYWORDS_MISSING_VALUES PREFIX)
  endif()
  _semver_check_arguments(arg semver_from_git "<P> [PREFIX <prefix>] [FALLBACK <version>] \
[HEADER <file>] [ALLOW_OUTER_REPOSITORY] [COMPONENT <name>] [PATHS <path>...]")
  if(DEFINED arg_FALLBACK)
    _semver_parse_version(fallback "semver_from_git: FALLBACK" arg_FALLBACK)
    set(arg_FALLBACK "${fallback_FULL}")
  endif()

  list(TRANSFORM arg_PATHS PREPEND "--path=" OUTPUT_VARIABLE options)
  if(DEFINED arg_PREFIX)
    string(REPLACE ";" "\\;" prefix "${arg_PREFIX}")
    list(APPEND options "--prefix=${prefix}")
  endif()
  if(DEFINED arg_COMPONENT)
    list(APPEND options "--component=${arg_COMPONENT}")
  endif()
  _semver_find_own_version(version source ${project} "${CMAKE_CURRENT_SOURCE_DIR}"
    ${arg_ALLOW_OUTER_REPOSITORY} "${arg_FALLBACK}" "${options}")
  _semver_parse_version(parsed semver_from_git version)
  _semver_export_parts(${project}_VERSION parsed)
  set(${project}_VERSION_SOURCE ${source} PARENT_SCOPE)

  if(DEFINED arg_HEADER)
    cmake_path(ABSOLUTE_PATH arg_HEADER BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    if(NOT source STREQUAL "git")
      _semver_write_header("${arg_HEADER}" ${project} "${version}" 0)
      return()
    endif()
    _semver_write_header_from_repository("${arg_HEADER}" ${project} "${CMAKE_CURRENT_SOURCE_DIR}" ${options})
    if(NOT CMAKE_SCRIPT_MODE_FILE)
      _semver_refresh_header_at_build("${arg_HEADER}" ${project} "${CMAKE_CURRENT_SOURCE_DIR}" ${options})
    endif()
  endif()
endfunction()
