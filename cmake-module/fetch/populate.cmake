# Runs FetchContent in a process of its own. There no setting, declaration or provider can change what it
# fetches, and its failure can be explained, without the credentials that it prints.

# Sets `out` to what it printed if it failed, and else to nothing.
function(_semver_run_fetch_content out key stem keywords)
  _semver_get(address ${key} ADDRESS)
  _semver_get(commit ${key} COMMIT)
  set(settings "")
  foreach(variable CMAKE_GENERATOR CMAKE_GENERATOR_PLATFORM CMAKE_GENERATOR_TOOLSET CMAKE_MAKE_PROGRAM
      CMAKE_TLS_VERIFY CMAKE_TLS_VERSION CMAKE_TLS_CAINFO GIT_EXECUTABLE)
    if(NOT "${${variable}}" STREQUAL "")
      list(APPEND settings "-D${variable}=${${variable}}")
    endif()
  endforeach()
  _semver_outside_repository(launcher)
  file(MAKE_DIRECTORY "${stem}-subbuild")
  execute_process(
    COMMAND ${launcher} "${CMAKE_COMMAND}" ${settings} "-Dname=${key}" "-Dstem=${stem}" "-Daddress=${address}"
      "-Dcommit=${commit}" "-Dkeywords=${keywords}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/run_populate.cmake"
    WORKING_DIRECTORY "${stem}-subbuild" ENCODING UTF-8 OUTPUT_VARIABLE log ERROR_VARIABLE log
    RESULT_VARIABLE status)
  _semver_format_git_output(log "${log}" "${address}")
  if(NOT FETCHCONTENT_QUIET)
    message(STATUS "FetchContent:\n${log}")
  endif()
  if(status EQUAL 0)
    set(log "")
  endif()
  set(${out} "${log}" PARENT_SCOPE)
endfunction()

# Runs git in the checkout, and sets `out` to whether it succeeded.
function(_semver_git_succeeds out source)
  _semver_git(git)
  execute_process(COMMAND ${git} "--git-dir=${source}/.git" ${ARGN} OUTPUT_QUIET ERROR_QUIET RESULT_VARIABLE status)
  string(COMPARE EQUAL "${status}" 0 succeeds)
  set(${out} ${succeeds} PARENT_SCOPE)
endfunction()

# Sets `out` to why the package's commit could not be checked out, or to nothing.
function(_semver_populate out key stem keywords)
  _semver_get_all(${key} NAME COMMIT VERSION ADDRESS NAMING)
  _semver_hide_credentials(url "${_semver_ADDRESS}")
  set(what "${_semver_NAME} ${_semver_VERSION} from ${url}")
  message(STATUS "SemVer: fetching ${what}")
  _semver_run_fetch_content(log ${key} "${stem}" "${keywords}")

  # After its tag has moved, a clone may lack the commit, which most servers give when asked by name.
  set(has_commit TRUE)
  if(NOT log STREQUAL "")
    _semver_git_succeeds(has_commit "${stem}-src" cat-file -e ${_semver_COMMIT})
  endif()
  if(NOT has_commit)
    _semver_git_succeeds(has_commit "${stem}-src" fetch --quiet origin ${_semver_COMMIT})
    if(has_commit)
      list(PREPEND keywords GIT_CONFIG "remote.origin.fetch=${_semver_COMMIT}:refs/semver/locked")
      _semver_run_fetch_content(log ${key} "${stem}" "${keywords}")
    endif()
  endif()

  set(error "")
  if(NOT log STREQUAL "" AND has_commit)
    set(error "FetchContent could not prepare ${what}:\n${log}\nCheck its PATCH_COMMAND and its submodules.")
  elseif(NOT log STREQUAL "")
    _semver_list_tags(listing ${_semver_NAME} "${_semver_ADDRESS}" "${_semver_NAMING}")
    if(NOT listing_ERROR STREQUAL "")
      string(REGEX MATCH "\n.*" cause "${listing_ERROR}")
      set(error "cannot fetch ${what}:${cause}")
    elseif(EXISTS "${stem}-src/.git")
      set(error "cannot fetch ${what}, which no longer has the locked commit ${_semver_COMMIT}
Its tag was moved or deleted. Find out why, and then take a tag that it has with -DSEMVER_UPDATE=${_semver_NAME}.")
    else()
      set(error "FetchContent could not clone ${what}:\n${log}")
    endif()
  endif()
  set(${out} "${error}" PARENT_SCOPE)
endfunction()
