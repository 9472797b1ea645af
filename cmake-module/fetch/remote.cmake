# Asking a dependency's repository, without checking it out.

# Sets `out` to a directory for this configure's own files.
function(_semver_scratch out)
  set(${out} "${CMAKE_BINARY_DIR}/CMakeFiles/semver-fetch" PARENT_SCOPE)
endfunction()

# Sets `out` to the command that starts git, outside of whatever repository CMake runs in.
function(_semver_git out)
  _semver_outside_repository(words)
  if(GIT_EXECUTABLE)
    list(APPEND words "${GIT_EXECUTABLE}")
  else()
    _semver_git_program(program)
    list(APPEND words "${program}")
  endif()
  set(${out} "${words}" PARENT_SCOPE)
endfunction()

# Sets `out` to what git said, without the credentials of `address`, as indented lines.
function(_semver_format_git_output out said address)
  if(address MATCHES "://[^/:@]*:([^@]+)@")
    string(REPLACE ":${CMAKE_MATCH_1}@" "@" said "${said}")
  endif()
  _semver_hide_credentials(said "${said}")
  string(STRIP "${said}" said)
  string(REGEX REPLACE "[\r\n]+" "\n  " said "  ${said}")
  set(${out} "${said}" PARENT_SCOPE)
endfunction()

# Sets <out>_FIELD to the encoded field `tag-file`, or else <out>_ERROR. A configure asks only once.
function(_semver_list_tags out name address naming)
  string(SHA1 id "${address};${naming}")
  _semver_scratch(scratch)
  set(field "")
  _semver_add_fields(field tag-file "${scratch}/${id}.tags")
  get_property(is_asked GLOBAL PROPERTY _SEMVER_LISTING_${id} SET)
  _semver_get(error LISTING ${id})

  if(NOT is_asked)
    _semver_git(git)
    _semver_tool(tool git-semver)
    execute_process(
      COMMAND ${git} "--git-dir=${scratch}/none" ls-remote --tags -- "${address}"
      COMMAND "${tool}" listed ${naming}
      OUTPUT_FILE "${scratch}/${id}.tags" ENCODING UTF-8 ERROR_VARIABLE errors RESULTS_VARIABLE statuses)
    _semver_hide_credentials(url "${address}")
    _semver_format_git_output(said "${errors}" "${address}")
    if(statuses MATCHES ";129$")
      string(REGEX MATCH "error: (bad [^\n]*\n(hint: [^\n]*)?)" said "${errors}")
      set(error "semver_fetch: ${CMAKE_MATCH_1}")
    elseif(NOT statuses STREQUAL "0;0")
      if(errors STREQUAL "")
        set(said "  cannot run git: ${statuses}")
      endif()
      set(error "cannot list the tags of ${name} at ${url}:\n${said}
Check the URL, the network, and that git can reach it with your credentials.")
    endif()
    _semver_set(LISTING ${id} "${error}")
  endif()
  set(${out}_ERROR "${error}" PARENT_SCOPE)
  set(${out}_FIELD "${field}" PARENT_SCOPE)
endfunction()

# Sets `out` to a copy of the semver.lock that a commit has. It is empty if that cannot be had.
function(_semver_download_lock out address tag commit subdirectory)
  _semver_scratch(scratch)
  string(SHA1 id "${commit};${subdirectory}")
  set(lock "${scratch}/${id}.lock")
  set(${out} "${lock}" PARENT_SCOPE)
  if(EXISTS "${lock}")
    return()
  endif()
  _semver_git(git)
  execute_process(
    COMMAND ${git} clone --quiet --bare --depth=1 --filter=blob:none "--branch=${tag}" -- "${address}" "${scratch}/peek"
    OUTPUT_QUIET ERROR_QUIET)
  cmake_path(APPEND subdirectory semver.lock OUTPUT_VARIABLE nested)
  foreach(path IN ITEMS "${nested}" semver.lock)
    execute_process(COMMAND ${git} "--git-dir=${scratch}/peek" cat-file blob "${commit}:${path}"
      OUTPUT_FILE "${lock}" ERROR_QUIET RESULT_VARIABLE status)
    if(status EQUAL 0 OR path STREQUAL "semver.lock")
      break()
    endif()
  endforeach()
  file(REMOVE_RECURSE "${scratch}/peek")
endfunction()
