# The target semver-outdated. The configure leaves it a file for each package: a line with the address,
# one with the naming of its tags, and its encoded state. A later release must still read these files.

function(_semver_add_outdated_target)
  _semver_scratch(scratch)
  _semver_get(keys RUN FETCHED)
  foreach(key IN LISTS keys)
    _semver_get(call ${key} FIRST_CALL)
    if(call STREQUAL "")
      _semver_get(call ${key} CALL)
    endif()
    _semver_parse_fetch(arg call)
    _semver_encode_package(package ${key})
    file(WRITE "${scratch}/${key}.package" "${arg_GIT_REPOSITORY}\n${arg_NAMING}\n${package}")
  endforeach()
  if(TARGET semver-outdated)
    return()
  endif()

  # From a checkout, git-semver is compiled only once it is needed.
  _semver_tool(semver_cmake semver-cmake)
  _semver_get(git_semver TOOL git-semver)
  set(tools "")
  if(git_semver STREQUAL "")
    _semver_tools_dir(tools)
  endif()
  add_custom_target(semver-outdated
    COMMAND "${CMAKE_COMMAND}" "-Dsemver_cmake=${semver_cmake}" "-Dgit_semver=${git_semver}" "-DSEMVER_TOOLS_DIR=${tools}"
      "-DSEMVER_HOST_C_COMPILER=${SEMVER_HOST_C_COMPILER}" "-DGIT_EXECUTABLE=${GIT_EXECUTABLE}"
      "-Dtop=${CMAKE_SOURCE_DIR}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../internal/fetch/run_outdated.cmake"
    WORKING_DIRECTORY "${CMAKE_BINARY_DIR}" COMMENT "Listing the tags of each dependency" USES_TERMINAL VERBATIM)
endfunction()

# Prints the table. The script that calls this runs in the top of the build tree.
function(_semver_print_outdated top)
  _semver_scratch(scratch)
  _semver_escape_glob(glob "${scratch}")
  file(GLOB files RELATIVE "${scratch}" "${glob}/*.package")
  set(input "")
  _semver_add_fields(input lock "${top}/semver.lock" top "${top}" build "${CMAKE_BINARY_DIR}")
  set(errors "")
  foreach(file IN LISTS files)
    file(READ "${scratch}/${file}" contents)
    string(REGEX MATCH "^([^\n]*)\n([^\n]*)\n(.*)$" contents "${contents}")
    set(address "${CMAKE_MATCH_1}")
    set(naming "${CMAKE_MATCH_2}")
    set(package "${CMAKE_MATCH_3}")
    string(REGEX MATCH "^.package=([A-Za-z0-9_.+-]+)" name "${package}")
    _semver_list_tags(listing ${CMAKE_MATCH_1} "${address}" "${naming}")
    string(APPEND input "${package}")
    if(listing_ERROR STREQUAL "")
      string(APPEND input "${listing_FIELD}")
    else()
      string(APPEND errors "${listing_ERROR}\n")
    endif()
  endforeach()

  _semver_call(table outdated "${input}")
  string(STRIP "${table_TEXT}" text)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E echo "${text}")
  if(NOT errors STREQUAL "")
    _semver_fail("${errors}")
  endif()
endfunction()
