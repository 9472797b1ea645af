# Comparing paths, and globbing below them.

# Sets `out` to a pattern for file(GLOB) that matches only that path.
function(_semver_escape_glob out path)
  string(REGEX REPLACE "[][*?]" "[\\0]" path "${path}")
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

# Sets `out` to whether two paths are spelled alike, as far as the host cares.
function(_semver_same_path out first second)
  foreach(path first second)
    if(CMAKE_HOST_WIN32)
      string(TOLOWER "${${path}}" ${path})
      string(REPLACE "\\" "/" ${path} "${${path}}")
    endif()
  endforeach()
  cmake_path(COMPARE "${first}" EQUAL "${second}" is_same)
  set(${out} ${is_same} PARENT_SCOPE)
endfunction()
