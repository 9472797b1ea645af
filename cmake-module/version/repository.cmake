# A project's version from its repository.

# A build that a git hook starts inherits variables that name the hook's repository. Sets `out` to the
# words that start a program without them, which are mostly none.
function(_semver_outside_repository out)
  set(words "")
  foreach(variable GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_OBJECT_DIRECTORY)
    if(DEFINED ENV{${variable}})
      list(APPEND words --unset=${variable})
    endif()
  endforeach()
  if(words)
    list(PREPEND words "${CMAKE_COMMAND}" -E env)
  endif()
  set(${out} "${words}" PARENT_SCOPE)
endfunction()

# Windows would look for a bare name in the current directory first, where a repository may have put anything.
function(_semver_git_program out)
  set(${out} git PARENT_SCOPE)
  if(CMAKE_HOST_WIN32)
    find_program(_semver_found_git git NO_CACHE NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH PATHS ENV PATH)
    set(${out} "${_semver_found_git}" PARENT_SCOPE)
  endif()
endfunction()

# Sets <out>_OUTPUT, <out>_ERRORS and <out>_STATUS.
function(_semver_run_in out directory program)
  if(program STREQUAL "git")
    _semver_git_program(program)
  endif()
  _semver_outside_repository(launcher)
  execute_process(COMMAND ${launcher} "${program}" ${ARGN}
    WORKING_DIRECTORY "${directory}" ENCODING UTF-8 OUTPUT_VARIABLE output ERROR_VARIABLE errors
    RESULT_VARIABLE status OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_STRIP_TRAILING_WHITESPACE)
  set(${out}_OUTPUT "${output}" PARENT_SCOPE)
  set(${out}_ERRORS "${errors}" PARENT_SCOPE)
  set(${out}_STATUS "${status}" PARENT_SCOPE)
endfunction()

# Has the next build reconfigure if anything changes at `path`, or with "/*" below it. The glob
# notices a file that comes or goes, and the list one that changes.
function(_semver_watch_path path pattern)
  _semver_escape_glob(glob "${path}")
  cmake_path(GET path FILENAME names)
  if(pattern)
    # Each entry starts with "tags/", unless a ';' in a name has split it.
    file(GLOB_RECURSE names RELATIVE "${path}/.." "${glob}${pattern}")
    string(REPLACE ";tags/" " " names "${names}")
  endif()
  string(REGEX MATCH "[\"$|#;]" odd "${names}")
  if(NOT odd AND pattern)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${glob}${pattern}")
  elseif(NOT odd)
    file(GLOB files CONFIGURE_DEPENDS "${glob}")
  elseif(pattern)
    # A build file cannot hold every name that git allows. A directory's time changes with its refs.
    set(files "${path}")
  else()
    cmake_path(GET path PARENT_PATH files)
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
endfunction()

# Has the next build reconfigure after a commit, a checkout or a new tag.
function(_semver_watch_repository directory)
  if(CMAKE_SCRIPT_MODE_FILE)
    return()
  endif()
  _semver_run_in(git "${directory}" git rev-parse --path-format=absolute --git-dir --git-common-dir
    --show-toplevel)
  if(NOT git_OUTPUT MATCHES "^([^\n]*)\n([^\n]*)\n([^\n]*)$")
    return()
  endif()
  set(own "${CMAKE_MATCH_1}")
  set(common "${CMAKE_MATCH_2}")
  _semver_watch_path("${CMAKE_MATCH_3}/.gitsemver" "")
  foreach(path "${own}/HEAD" "${own}/reftable/tables.list" "${common}/reftable/tables.list"
      "${common}/packed-refs" "${common}/shallow")
    _semver_watch_path("${path}" "")
  endforeach()
  _semver_watch_path("${common}/refs/tags" "/*")
  _semver_run_in(git "${directory}" git symbolic-ref --quiet HEAD)
  if(git_STATUS EQUAL 0)
    _semver_watch_path("${common}/${git_OUTPUT}" "")
  endif()
endfunction()

# Sets `out`, or else `out_why_not`. Further arguments go to `git semver describe`.
function(_semver_version_from_repository out out_why_not directory)
  _semver_watch_repository("${directory}")
  _semver_tool(tool git-semver)
  _semver_run_in(describe "${directory}" "${tool}" describe ${ARGN})
  if(describe_STATUS EQUAL 129)
    _semver_fail("semver_from_git: ${describe_ERRORS}")
  elseif(NOT describe_STATUS EQUAL 0)
    set(${out_why_not} "git semver describe failed:\n${describe_ERRORS}" PARENT_SCOPE)
    return()
  elseif(describe_ERRORS)
    _semver_message(WARNING "semver_from_git: git semver describe says:\n${describe_ERRORS}")
  endif()
  if(describe_OUTPUT MATCHES "^0\\.0\\.1-0\\.dev\\.")
    message(STATUS "SemVer: ${directory} has no release yet, or was cloned without its tags")
  endif()
  set(${out} "${describe_OUTPUT}" PARENT_SCOPE)
endfunction()
