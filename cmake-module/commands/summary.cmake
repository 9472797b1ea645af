#[=======================================================================[.rst:
semver_summary
--------------

::

  semver_summary([JSON <file>])

Prints each package that was gated so far, with the version and location of each copy that is in the
build, and with its ranges and their requesters.
``JSON`` also writes them to a file, relative to the current binary directory, as::

  {"packages": [{"name", "found", "version", "location", "ranges": [{"range", "requester"}],
                 "copies": [{"version", "location"}]}]}

where a package's own ``version`` and ``location`` are those of its first copy.
#]=======================================================================]
function(semver_summary)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" JSON "")
  _semver_check_arguments(arg semver_summary "[JSON <file>]")

  _semver_get(keys RUN PACKAGES)
  set(packages "")
  foreach(key IN LISTS keys)
    _semver_check_fetched(${key})
    _semver_encode_package(package ${key})
    string(APPEND packages "${package}")
  endforeach()
  _semver_call(summary summary "${packages}")
  string(STRIP "${summary_TEXT}" text)
  message(STATUS "${text}")
  if(DEFINED arg_JSON)
    cmake_path(ABSOLUTE_PATH arg_JSON BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    file(WRITE "${arg_JSON}" "${summary_JSON}\n")
  endif()
endfunction()
