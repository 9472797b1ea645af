# Starting git and git-semver.

# A build that a git hook starts inherits variables that name the hook's repository. Sets `out` to the
# command prefix that unsets them, which is usually empty.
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

# Sets `out` to git's program.
# Windows would look for a bare name in the current directory first, where a repository may have put anything.
function(_semver_git_program out)
  set(${out} git PARENT_SCOPE)
  if(CMAKE_HOST_WIN32)
    find_program(_semver_found_git git NO_CACHE NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH PATHS ENV PATH)
    set(${out} "${_semver_found_git}" PARENT_SCOPE)
  endif()
endfunction()

# Runs a program in a directory, with the further arguments. Sets <out>_OUTPUT, <out>_ERRORS and <out>_STATUS.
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
