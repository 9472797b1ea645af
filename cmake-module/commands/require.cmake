#[=======================================================================[.rst:
semver_require
--------------

::

  semver_require(<Pkg> <range> [<keyword of semver_find_package>...])

Binds every later search for the package, including ``find_package()`` and ``find_dependency()``
in subprojects: no configure succeeds having loaded a version outside the range. It loads
nothing itself.

CMake does not tell where a plain call wants to look. Keywords such as ``CONFIG`` and ``HINTS`` that
are given here apply to those calls.
#]=======================================================================]
macro(semver_require _semver_package _semver_range)
  _semver_bind("${_semver_package}" "${_semver_range}"
    "${CMAKE_CURRENT_LIST_FILE};${CMAKE_CURRENT_FUNCTION_LIST_FILE}" ${ARGN})
endmacro()
