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
    _semver_normalize(arg_FALLBACK "semver_from_git: FALLBACK" "${arg_FALLBACK}")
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
  _semver_export_parts(${project}_VERSION "${version}")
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

# Sets `out` to the version, and `out_source` to where it is from. `options` are `git semver`'s.
function(_semver_find_own_version out out_source project directory allow_outer fallback options)
  set(version "")
  set(why_not "${directory} is not the top of a git repository. If it is a part of one, and should \
take its tags, add ALLOW_OUTER_REPOSITORY")
  if(NOT "${${project}_VERSION_OVERRIDE}" STREQUAL "")
    set(source override)
    _semver_normalize(version ${project}_VERSION_OVERRIDE "${${project}_VERSION_OVERRIDE}")
  elseif(EXISTS "${directory}/.git_archival.txt")
    set(source archive)
    file(READ "${directory}/.git_archival.txt" text)
    if(NOT text MATCHES "\\$Format:")
      _semver_version_from_archive(version why_not "${directory}" ${allow_outer} ${options})
    endif()
  endif()
  if(version STREQUAL "" AND (EXISTS "${directory}/.git" OR allow_outer))
    set(source git)
    _semver_version_from_repository(version why_not "${directory}" ${options})
  endif()

  set(remedy "To name the version yourself: -D${project}_VERSION_OVERRIDE=<version>")
  if(version STREQUAL "" AND NOT fallback STREQUAL "")
    set(source fallback)
    set(version "${fallback}")
    _semver_message(WARNING "semver_from_git: using the fallback ${version} for ${project}, since
${why_not}\n${remedy}")
  elseif(version STREQUAL "")
    _semver_fail("semver_from_git: there is no version for ${project}, and no FALLBACK, since
${why_not}\n${remedy}")
  endif()
  set(${out} "${version}" PARENT_SCOPE)
  set(${out_source} ${source} PARENT_SCOPE)
endfunction()
