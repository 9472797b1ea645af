#[=======================================================================[.rst:
FindSemVer
----------

Loads the ``semver_*`` commands from an unbuilt checkout of git-semver::

  list(APPEND CMAKE_MODULE_PATH "<checkout>/cmake-module")
  find_package(SemVer REQUIRED)

The programs that they run are compiled for the host when they are first needed.

``SEMVER_HOST_C_COMPILER``
  The compiler for that, if neither ``$CC_FOR_BUILD``, ``cc``, ``gcc``, ``clang`` nor ``cl`` will do.
``SEMVER_TOOLS_DIR``
  Where they go. The default is in the build tree, or under ``cmake -P`` in the user's cache.
#]=======================================================================]

include("${CMAKE_CURRENT_LIST_DIR}/SemVer.cmake")

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/../CMakeLists.txt" SemVer_VERSION REGEX "^project\\(")
string(REGEX REPLACE ".* VERSION ([^ ]+).*" "\\1" SemVer_VERSION "${SemVer_VERSION}")
set(SemVer_FOUND TRUE)
if(SemVer_FIND_VERSION)
  semver_satisfies(SemVer_FOUND "${SemVer_VERSION}" "${SemVer_FIND_VERSION_COMPLETE}" DIALECT cmake)
  if(SemVer_FIND_REQUIRED AND NOT SemVer_FOUND)
    message(FATAL_ERROR "SemVer ${SemVer_FIND_VERSION_COMPLETE} is required, but the checkout at "
      "${CMAKE_CURRENT_LIST_DIR} is ${SemVer_VERSION}")
  endif()
endif()
