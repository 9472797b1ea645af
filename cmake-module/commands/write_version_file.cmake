#[=======================================================================[.rst:
semver_write_version_file
-------------------------

::

  semver_write_version_file(<file> VERSION <version> [ARCH_INDEPENDENT])

Writes a ``<Pkg>ConfigVersion.cmake`` that needs nothing but CMake. A request for one version is
read as a caret range, and a range may span majors. A pre-release matches no request for a version.
Unless ``ARCH_INDEPENDENT`` is given, builds with another pointer size pass the package over.
A relative ``<file>`` is in the current binary directory.
#]=======================================================================]
function(semver_write_version_file file)
  cmake_parse_arguments(PARSE_ARGV 1 arg ARCH_INDEPENDENT VERSION "")
  if(NOT DEFINED arg_VERSION)
    list(APPEND arg_KEYWORDS_MISSING_VALUES VERSION)
  endif()
  _semver_check_arguments(arg semver_write_version_file "<file> VERSION <version> [ARCH_INDEPENDENT]")
  _semver_parse_version(version semver_write_version_file arg_VERSION)
  set(pointer_size "${CMAKE_SIZEOF_VOID_P}")
  if(arg_ARCH_INDEPENDENT)
    set(pointer_size "")
  endif()
  _semver_configure_version_file("${file}" "${version_FULL}" "${version_CORE}" "${version_PRERELEASE}"
    "${pointer_size}")
endfunction()
