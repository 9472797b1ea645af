#[=======================================================================[.rst:
semver_summary
--------------

::

  semver_summary([JSON <file>])

Prints each package that was gated so far, with its version, location, ranges and their requesters.
``JSON`` also writes them to a file, relative to the current binary directory, as::

  {"packages": [{"name", "found", "version", "location", "ranges": [{"range", "requester"}]}]}
#]=======================================================================]
function(semver_summary)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" JSON "")
  _semver_check_arguments(semver_summary "[JSON <file>]")

  _semver_global(keys _SEMVER_PACKAGES)
  set(text "")
  set(json "")
  foreach(key IN LISTS keys)
    _semver_get(name ${key} NAME)
    _semver_get(version ${key} L0_VERSION)
    _semver_get(location ${key} L0_LOCATION)
    _semver_describe_requests(asked ${key})
    string(REGEX REPLACE "([^\n]*)\n" "\n   \\1" asked "${asked}")
    set(found true)
    if(location STREQUAL "")
      set(found false)
      string(APPEND text "\n   ${name}: not loaded${asked}")
    elseif(version STREQUAL "")
      string(APPEND text "\n   ${name}: an unknown version at ${location}${asked}")
    else()
      string(APPEND text "\n   ${name}: ${version} at ${location}${asked}")
    endif()

    if(NOT DEFINED arg_JSON)
      continue()
    endif()
    _semver_ranges_as_json(ranges ${key})
    foreach(field name version location)
      _semver_json_string(${field} "${${field}}")
    endforeach()
    string(APPEND json ",\n  {\"name\": ${name}, \"found\": ${found}, \"version\": ${version}, "
      "\"location\": ${location}, \"ranges\": [${ranges}]}")
  endforeach()

  if(text STREQUAL "")
    set(text " none")
  endif()
  message(STATUS "SemVer: gated packages:${text}")
  if(DEFINED arg_JSON)
    cmake_path(ABSOLUTE_PATH arg_JSON BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    string(REGEX REPLACE "^,(.*)" "\\1" json "${json}")
    file(WRITE "${arg_JSON}" "{\"packages\": [${json}\n]}\n")
  endif()
endfunction()

function(_semver_ranges_as_json out key)
  _semver_get(requests ${key} REQUESTS)
  set(json "")
  foreach(index IN LISTS requests)
    _semver_get(range ${key} R${index}_RANGE)
    _semver_call_site(site ${key} ${index})
    _semver_json_string(range "${range}")
    _semver_json_string(site "${site}")
    if(index GREATER 0)
      string(APPEND json ", ")
    endif()
    string(APPEND json "{\"range\": ${range}, \"requester\": ${site}}")
  endforeach()
  set(${out} "${json}" PARENT_SCOPE)
endfunction()

# An empty text becomes null.
function(_semver_json_string out text)
  if(text STREQUAL "")
    set(${out} null PARENT_SCOPE)
    return()
  endif()
  string(REGEX REPLACE "[\\\\\"]" "\\\\\\0" text "${text}")
  foreach(code RANGE 1 31)
    string(ASCII ${code} character)
    string(HEX "${character}" digits)
    string(REPLACE "${character}" "\\u00${digits}" text "${text}")
  endforeach()
  set(${out} "\"${text}\"" PARENT_SCOPE)
endfunction()
