# Makes sure that a package's checkout is its locked commit, with its patches and nothing else.
#
# A stamp beside the checkout has three words: digests of the recipe (patches and submodules) and of the
# changes that are ours or the package's own, and the commit. While they hold, FetchContent is not run.
# A fourth, "new", marks a checkout that was never added to its end. While FetchContent runs, the stamp is
# just "busy". The field UNSTAMPED is the stem of a checkout whose changes in this run will be the package's own.

# Sets <out>_HEAD, which is empty if there is no checkout; <out>_FILES, which differ from it; and
# <out>_STATE, a digest of how they do.
function(_semver_git_status out source)
  set(head "")
  set(status "")
  set(difference "")
  if(EXISTS "${source}/.git")
    _semver_git(git)
    list(APPEND git --git-dir=.git --work-tree=.)
    execute_process(COMMAND ${git} status --porcelain=v2 --branch --untracked-files=normal --ignore-submodules=none
      WORKING_DIRECTORY "${source}" ENCODING UTF-8 OUTPUT_VARIABLE status ERROR_VARIABLE errors
      RESULT_VARIABLE result)
    if(NOT result EQUAL 0)
      _semver_fail("git cannot read the checkout ${source}: ${result}\n${errors}Remove that directory, and configure again.")
    endif()
    string(REGEX MATCH "branch[.]oid ([^\n]*)" head "${status}")
    set(head "${CMAKE_MATCH_1}")
    string(REGEX REPLACE "\n#[^\n]*|\n$" "" status "\n${status}")
  endif()
  if(NOT status STREQUAL "")
    execute_process(COMMAND ${git} diff-index --patch --full-index HEAD
      WORKING_DIRECTORY "${source}" ENCODING UTF-8 OUTPUT_VARIABLE difference ERROR_QUIET)
    execute_process(COMMAND ${git} ls-files --others --exclude-standard COMMAND ${git} hash-object --stdin-paths
      WORKING_DIRECTORY "${source}" ENCODING UTF-8 OUTPUT_VARIABLE untracked ERROR_QUIET)
    string(APPEND difference "${untracked}")
  endif()
  string(SHA1 state "${status}${difference}")
  string(REGEX REPLACE "\n([?]|[12u] [^ ]+ [^ ]+ [0-7 ]+ [0-9a-f]+ [0-9a-f]+) " "\n  " files "${status}")
  set(${out}_HEAD "${head}" PARENT_SCOPE)
  set(${out}_FILES "${files}" PARENT_SCOPE)
  set(${out}_STATE ${state} PARENT_SCOPE)
endfunction()

# Sets `out` to the files outside of `source` that a command which runs there names: as a word, as an
# option's value, or within a line for a shell. Its program counts only if it is the project's.
function(_semver_files_named out command source)
  list(POP_FRONT command program)
  set(paths "")
  cmake_path(IS_PREFIX CMAKE_SOURCE_DIR "${program}" is_in_top)
  cmake_path(IS_PREFIX PROJECT_SOURCE_DIR "${program}" is_in_project)
  if(is_in_top OR is_in_project)
    set(paths "${program}")
  endif()
  foreach(word IN LISTS command)
    separate_arguments(parts NATIVE_COMMAND "${word}")
    set(values "${word}" ${parts})
    list(TRANSFORM values REPLACE "^[^/]*[=<]|^-[A-Za-z]" "")
    list(APPEND paths "${word}" ${values})
  endforeach()

  set(files "")
  foreach(path IN LISTS paths)
    cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY "${source}" NORMALIZE)
    cmake_path(IS_PREFIX source "${path}" is_inside)
    if(NOT is_inside AND EXISTS "${path}" AND NOT IS_DIRECTORY "${path}" AND NOT path MATCHES "^/dev/")
      list(APPEND files "${path}")
    endif()
  endforeach()
  list(REMOVE_DUPLICATES files)
  set(${out} "${files}" PARENT_SCOPE)
endfunction()

# Sets `out` to FetchContent's keywords for what a call wants beside the commit, and `out_digest`.
function(_semver_recipe out out_digest parsed source)
  set(keywords "")
  if(NOT "${${parsed}_GIT_SUBMODULES}" STREQUAL "")
    set(keywords GIT_SUBMODULES ${${parsed}_GIT_SUBMODULES})
  elseif(DEFINED ${parsed}_GIT_SUBMODULES)
    # An empty argument does not get through FetchContent_Populate().
    set(keywords GIT_CONFIG "submodule.active=:!*")
  endif()
  set(contents "")
  if(DEFINED ${parsed}_PATCH_COMMAND)
    list(APPEND keywords PATCH_COMMAND ${${parsed}_PATCH_COMMAND})
    _semver_files_named(files "${${parsed}_PATCH_COMMAND}" "${source}")
    foreach(file IN LISTS files)
      file(SHA1 "${file}" digest)
      string(APPEND contents ${digest})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    endforeach()
  endif()
  string(SHA1 digest "${keywords}${contents}")
  set(${out} "${keywords}" PARENT_SCOPE)
  set(${out_digest} ${digest} PARENT_SCOPE)
endfunction()

# Checks out the package's COMMIT. Its directories are <stem>-src and so on, and
# `parsed` is the prefix of the call's keywords.
function(_semver_check_out key stem parsed)
  _semver_get_all(${key} NAME COMMIT VERSION)
  set(source "${stem}-src")
  _semver_recipe(keywords recipe ${parsed} "${source}")
  # A configure that fails later on, or that of another build tree, may move the checkout.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${stem}.semver-stamp")
  _semver_git_status(now "${source}")
  _semver_read_stamp(stamp "${stem}")
  set(foreign "${now_FILES}")
  if(stamp_STATE STREQUAL now_STATE OR stamp_WORDS STREQUAL "busy")
    set(foreign "")
  endif()
  if(NOT stamp_HEAD STREQUAL "" AND NOT now_HEAD STREQUAL stamp_HEAD AND NOT now_HEAD STREQUAL _semver_COMMIT)
    string(APPEND foreign "\n  its HEAD was moved to ${now_HEAD}")
  endif()

  string(TOUPPER "FETCHCONTENT_SOURCE_DIR_${key}" variable)
  set(hint "To work on it, move it elsewhere and set ${variable}. To drop the changes, remove the directory.")
  if(now_HEAD STREQUAL _semver_COMMIT AND ((stamp_WORDS STREQUAL "" AND keywords STREQUAL "") OR
      (stamp_RECIPE STREQUAL recipe AND stamp_HEAD STREQUAL now_HEAD AND
       (stamp_STATE STREQUAL now_STATE OR NOT foreign STREQUAL ""))))
    if(NOT foreign STREQUAL "")
      _semver_message(WARNING "${_semver_NAME} is not as semver.lock has it: ${source} has changes:${foreign}\n${hint}")
    elseif(stamp_WORDS STREQUAL "")
      _semver_stamp_as_new(${key} "${stem}" "${recipe};${now_STATE};${now_HEAD}")
    elseif(stamp_IS_NEW OR NOT now_FILES STREQUAL "")
      _semver_set(${key} UNSTAMPED "${stem}")
    endif()
    return()
  elseif(FETCHCONTENT_FULLY_DISCONNECTED)
    _semver_fail("FETCHCONTENT_FULLY_DISCONNECTED is on, and ${source} is not a checkout of the locked \
${_semver_NAME} ${_semver_VERSION}, commit ${_semver_COMMIT}, with its patches
Configure once with -DFETCHCONTENT_FULLY_DISCONNECTED=OFF, or give its sources with ${variable}.")
  elseif(NOT foreign STREQUAL "")
    _semver_fail("${_semver_NAME} ${_semver_VERSION} cannot be checked out, since ${source} has changes:${foreign}\n${hint}")
  endif()

  # FetchContent would patch what is patched already, keep a submodule that was removed, and trust its own
  # stamps for a checkout that is gone.
  set(is_cloned FALSE)
  if(NOT stamp_RECIPE STREQUAL recipe OR NOT now_FILES STREQUAL "" OR DEFINED ${parsed}_PATCH_COMMAND OR
      EXISTS "${source}/.gitmodules")
    file(REMOVE_RECURSE "${source}" "${stem}-subbuild")
    set(is_cloned TRUE)
  endif()
  _semver_stamp("${stem}" busy)
  _semver_populate(error ${key} "${stem}" "${keywords}")
  _semver_git_status(now "${source}")
  if(error STREQUAL "" AND NOT now_HEAD STREQUAL _semver_COMMIT)
    set(error "${source} is at the commit \"${now_HEAD}\", and not at ${_semver_COMMIT} of ${_semver_NAME} ${_semver_VERSION}
A PATCH_COMMAND must not commit. If there is none, remove that directory, and configure again.")
  endif()
  if(NOT error STREQUAL "")
    if(stamp_WORDS MATCHES "^${recipe};${now_STATE};${now_HEAD}(;new)?$" AND NOT DEFINED ${parsed}_PATCH_COMMAND)
      _semver_stamp("${stem}" "${stamp_WORDS}")
    endif()
    _semver_fail("${error}")
  endif()
  _semver_stamp_as_new(${key} "${stem}" "${recipe};${now_STATE};${now_HEAD}")
  if(is_cloned)
    _semver_compare_tags(${key} "${source}")
  endif()
endfunction()

# Writes the stamp. The build depends on it, so it is touched only if it changes.
function(_semver_stamp stem words)
  file(CONFIGURE OUTPUT "${stem}.semver-stamp" CONTENT "${words}")
endfunction()

function(_semver_stamp_as_new key stem words)
  _semver_stamp("${stem}" "${words};new")
  _semver_set(${key} UNSTAMPED "${stem}")
endfunction()

# Sets <out>_WORDS, and from them <out>_RECIPE, _STATE, _HEAD and _IS_NEW. Without a checkout all are empty.
function(_semver_read_stamp out stem)
  set(words "")
  if(EXISTS "${stem}.semver-stamp" AND EXISTS "${stem}-src/.git")
    file(READ "${stem}.semver-stamp" words)
    string(STRIP "${words}" words)
  endif()
  set(${out}_WORDS "${words}" PARENT_SCOPE)
  string(REGEX MATCH "^([^;]+);([^;]+);([^;]+);?(new)?$" words "${words}")
  set(${out}_RECIPE "${CMAKE_MATCH_1}" PARENT_SCOPE)
  set(${out}_STATE "${CMAKE_MATCH_2}" PARENT_SCOPE)
  set(${out}_HEAD "${CMAKE_MATCH_3}" PARENT_SCOPE)
  set(${out}_IS_NEW "${CMAKE_MATCH_4}" PARENT_SCOPE)
endfunction()

# Warns if the commit has another tag than the locked one.
# A lock in which only the version was edited would give the commit of one release as another.
function(_semver_compare_tags key source)
  _semver_get_all(${key} NAME TAG VERSION)
  _semver_git(git)
  execute_process(COMMAND ${git} "--git-dir=${source}/.git" for-each-ref --points-at=HEAD "--format=%(refname:strip=2)" refs/tags
    ENCODING UTF-8 OUTPUT_VARIABLE tags ERROR_QUIET)
  string(FIND "\n${tags}" "\n${_semver_TAG}\n" at)
  if(at EQUAL -1 AND tags MATCHES "^[^\n]+")
    _semver_message(WARNING "the commit that semver.lock has for ${_semver_NAME} ${_semver_VERSION} is tagged \
${CMAKE_MATCH_0}, and not ${_semver_TAG}
That commit is used. If the lock was edited, restore it, and choose a version with the range.")
  endif()
endfunction()

# Stamps the checkout as it is now. Some packages change their own sources when they are configured, as zlib does.
function(_semver_accept_own_changes key)
  _semver_get(stem ${key} UNSTAMPED)
  if(NOT stem STREQUAL "")
    _semver_read_stamp(stamp "${stem}")
    _semver_git_status(now "${stem}-src")
    _semver_stamp("${stem}" "${stamp_RECIPE};${now_STATE};${now_HEAD}")
  endif()
endfunction()
