# Asking semver-cmake for a package's commit, and having it write semver.lock.
#
# RUN's PROJECT has the project's encoded fields, its FETCHED the keys that semver_fetch() was called for,
# and its UPDATE the names to resolve again. A package from the lock has these fields:
#   ORIGIN, ADDRESS, NAMING   its origin, encoded; its URL with any credentials; and its tags' naming
#   COMMIT, TAG, VERSION      what it was fetched at
#   IS_RESOLVED               those were chosen from its tags in this configure
#   EXPECTED                  the encoded ranges of calls to come
#   LATE                      an error, if a range came after it was added, and excluded that version

# Prepares for a call of semver_fetch(), and has the lock written when the configure ends.
function(_semver_open_lock key)
  _semver_get(keys RUN FETCHED)
  if(keys STREQUAL "")
    _semver_scratch(scratch)
    file(REMOVE_RECURSE "${scratch}")
    file(MAKE_DIRECTORY "${scratch}")
    set(entry "")
    _semver_add_fields(entry lock "${CMAKE_SOURCE_DIR}/semver.lock" top "${CMAKE_SOURCE_DIR}"
      build "${CMAKE_BINARY_DIR}")
    _semver_set(RUN PROJECT "${entry}")

    string(REGEX MATCHALL "[^;, ]+" update "${SEMVER_UPDATE}")
    list(REMOVE_ITEM update OFF FALSE NO 0)
    _semver_set(RUN UPDATE "${update}")
    unset(SEMVER_UPDATE CACHE)
  endif()
  if(NOT key IN_LIST keys)
    set_property(GLOBAL APPEND PROPERTY _SEMVER_RUN_FETCHED ${key})
  endif()

  # A call that is itself deferred may come after the lock was closed.
  _semver_get(is_open RUN LOCK_IS_OPEN)
  if(NOT is_open)
    _semver_set(RUN LOCK_IS_OPEN TRUE)
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _semver_close_lock)
  endif()
endfunction()

# Tells semver-cmake of a package that is fetched. Further arguments are a field of the dependency, and its value.
function(_semver_add_dependency name)
  set(entry "")
  _semver_add_fields(entry dependency ${name})
  if(ARGC EQUAL 3)
    _semver_add_fields(entry ${ARGV1} "${ARGV2}")
  endif()
  set_property(GLOBAL APPEND_STRING PROPERTY _SEMVER_RUN_PROJECT "${entry}")
endfunction()

# Appends to `variable` the fields that say how SEMVER_UPDATE covers the package.
function(_semver_add_update_fields variable key)
  _semver_get(_semver_update RUN UPDATE)
  string(TOLOWER "${_semver_update}" _semver_update)
  if(key IN_LIST _semver_update)
    _semver_add_fields(${variable} updated TRUE named TRUE)
  elseif("all" IN_LIST _semver_update)
    _semver_add_fields(${variable} updated TRUE)
  endif()
  set(${variable} "${${variable}}" PARENT_SCOPE)
endfunction()

# Like _semver_encode_package(), and adds the package's origin and pin.
function(_semver_encode_fetched out key)
  _semver_get_all(${key} ORIGIN COMMIT TAG VERSION IS_RESOLVED)
  _semver_encode_package(fields ${key})
  if(NOT _semver_COMMIT STREQUAL "")
    _semver_add_fields(fields commit ${_semver_COMMIT} commit-tag "${_semver_TAG}"
      commit-version "${_semver_VERSION}" resolved "${_semver_IS_RESOLVED}")
  endif()
  set(${out} "${fields}${_semver_ORIGIN}" PARENT_SCOPE)
endfunction()

# Stops because SEMVER_LOCKED forbids a change to the lock.
function(_semver_fail_locked why)
  _semver_fail("SEMVER_LOCKED is on, and semver.lock would have to change, since ${why}
Configure with -DSEMVER_LOCKED=OFF, and commit the lock.")
endfunction()

# Sets the package's COMMIT, TAG and VERSION to fit all of its ranges. Sets <out>_IS_NEW and <out>_LATE as
# `semver-cmake resolve` does.
function(_semver_resolve out key)
  _semver_get_all(${key} NAME EXPECTED ADDRESS NAMING)
  _semver_get(project RUN PROJECT)
  _semver_encode_fetched(package ${key})
  set(update "")
  _semver_add_update_fields(update ${key})
  set(input "${project}${package}${update}${_semver_EXPECTED}")
  _semver_call(pin resolve "${input}")

  if(NOT pin_NEEDS_TAGS STREQUAL "")
    if(SEMVER_LOCKED AND update STREQUAL "")
      _semver_fail_locked("${pin_NEEDS_TAGS}")
    elseif(FETCHCONTENT_FULLY_DISCONNECTED)
      _semver_fail("FETCHCONTENT_FULLY_DISCONNECTED is on, and semver.lock is not enough, since ${pin_NEEDS_TAGS}
Configure once with -DFETCHCONTENT_FULLY_DISCONNECTED=OFF.")
    endif()
    _semver_list_tags(tags ${_semver_NAME} "${_semver_ADDRESS}" "${_semver_NAMING}")
    if(NOT tags_ERROR STREQUAL "")
      _semver_fail("${tags_ERROR}")
    endif()
    _semver_call(pin resolve "${input}${tags_FIELD}")
    _semver_set(${key} IS_RESOLVED TRUE)
  endif()

  foreach(field COMMIT TAG VERSION)
    _semver_set(${key} ${field} "${pin_${field}}")
  endforeach()
  if(NOT pin_STATUS STREQUAL "")
    message(STATUS "SemVer: ${pin_STATUS}")
  endif()
  if(NOT pin_WARNING STREQUAL "")
    _semver_message(WARNING "${pin_WARNING}")
  endif()
  set(${out}_IS_NEW ${pin_IS_NEW} PARENT_SCOPE)
  set(${out}_LATE "${pin_LATE}" PARENT_SCOPE)
endfunction()

# Handles a range that comes after the package was added. If that version is out, this configure will fail.
# It goes on as if it had the right one, so that the lock learns of every such range, and the next passes.
function(_semver_on_late_range key)
  _semver_get(added ${key} VERSION)
  _semver_resolve(pin ${key})
  if(pin_LATE STREQUAL "")
    return()
  endif()
  _semver_get_all(${key} NAME VERSION)
  _semver_set_loaded_version(${key} "${_semver_VERSION}")
  _semver_set(${key} LATE "${pin_LATE}")

  # The wrong version may well stop the configure before its end.
  _semver_write_lock(record)
  message(STATUS "SemVer: ${_semver_NAME} ${added} is in this build already, so it must be configured once more")
endfunction()

# Writes the lock if it has changed. `command` is semver-cmake's "record" or "prune".
function(_semver_write_lock command)
  set(lock "${CMAKE_SOURCE_DIR}/semver.lock")
  set(is_in_project TRUE)
  if(EXISTS "${lock}")
    file(REAL_PATH "${lock}" lock)
    file(REAL_PATH "${CMAKE_SOURCE_DIR}" top)
    cmake_path(IS_PREFIX top "${lock}" is_in_project)
  endif()
  string(TIMESTAMP now "%s%f")
  set(draft "${lock}.${now}.tmp")
  _semver_get(input RUN PROJECT)
  if(is_in_project AND NOT SEMVER_LOCKED)
    _semver_add_fields(input draft "${draft}")
  endif()
  _semver_get(keys RUN FETCHED)
  foreach(key IN LISTS keys)
    _semver_encode_fetched(package ${key})
    string(APPEND input "${package}")
  endforeach()

  _semver_call(reply ${command} "${input}")
  if(reply_CHANGES STREQUAL "")
    return()
  elseif(SEMVER_LOCKED)
    _semver_fail_locked("these differ:${reply_CHANGES}")
  elseif(NOT is_in_project)
    _semver_fail("semver.lock has to change, but it is a symbolic link to ${lock}, which is outside the project
Replace the link with a copy of that file, and configure again.")
  endif()
  file(RENAME "${draft}" "${lock}" RESULT status)
  if(NOT status EQUAL 0)
    file(REMOVE "${draft}")
    _semver_fail("cannot write ${lock}: ${status}")
  endif()
  string(REPLACE "\n" "\n " changes "${reply_CHANGES}")
  message(STATUS "SemVer: semver.lock has changed, and is meant to be committed:${changes}")
endfunction()

# Writes the lock when the configure ends, and reports the ranges that came too late.
function(_semver_close_lock)
  _semver_set(RUN LOCK_IS_OPEN FALSE)
  _semver_get(keys RUN FETCHED)
  _semver_get(update RUN UPDATE)
  set(command record)
  foreach(name IN LISTS update)
    string(TOLOWER "${name}" key)
    if(key STREQUAL "all")
      set(command prune)
    elseif(NOT key IN_LIST keys)
      list(JOIN keys ", " known)
      _semver_fail("SEMVER_UPDATE names \"${name}\", which semver_fetch() was not called for
Give ALL, or some of: ${known}")
    endif()
  endforeach()
  _semver_write_lock(${command})
  if(EXISTS "${CMAKE_SOURCE_DIR}/semver.lock")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${CMAKE_SOURCE_DIR}/semver.lock")
  endif()
  _semver_add_outdated_target()

  set(messages "")
  foreach(key IN LISTS keys)
    _semver_get(late ${key} LATE)
    if(NOT late STREQUAL "")
      string(APPEND messages "${late}\n")
    endif()
  endforeach()
  if(NOT messages STREQUAL "")
    _semver_fail("${messages}Configure again: that run takes it from the lock, and will pass.")
  endif()
endfunction()
