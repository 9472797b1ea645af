# Comparing paths, and keeping them text in globs and generator expressions.

# Sets `out` to a pattern for file(GLOB) that matches only that path.
function(_semver_escape_glob out path)
  string(REGEX REPLACE "[][*?]" "[\\0]" path "${path}")
  set(${out} "${path}" PARENT_SCOPE)
endfunction()

# Escapes the value of each named variable, for a place where generator expressions are evaluated.
function(_semver_escape_genex)
  foreach(variable IN LISTS ARGN)
    string(REPLACE "$<" "$<1:$><" escaped "${${variable}}")
    set(${variable} "${escaped}" PARENT_SCOPE)
  endforeach()
endfunction()

# Like _semver_escape_genex(), for a list of paths that may have generator expressions of their own.
# Only the part of each path that exists is escaped.
function(_semver_escape_genex_in_paths variable)
  set(paths "")
  foreach(path IN LISTS ${variable})
    set(existing "${path}")
    while(NOT existing STREQUAL "" AND NOT EXISTS "${existing}")
      string(REGEX REPLACE "/[^/]*$|^[^/]+$" "" existing "${existing}")
    endwhile()
    string(LENGTH "${existing}" length)
    string(SUBSTRING "${path}" ${length} -1 rest)
    _semver_escape_genex(existing)
    list(APPEND paths "${existing}${rest}")
  endforeach()
  set(${variable} "${paths}" PARENT_SCOPE)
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
