file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
set_source_files_properties(src/about.c PROPERTIES
  COMPILE_DEFINITIONS "SEMVER_LIBRARY_VERSION=\"${SEMVER_FULL_VERSION}\"")

add_library(semver SHARED ${sources})
add_library(semver_static STATIC ${sources})
foreach(library semver semver_static)
  add_library(SemVer::${library} ALIAS ${library})
  target_include_directories(${library} PRIVATE src
    PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
  set_target_properties(${library} PROPERTIES
    OUTPUT_NAME semver C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
  _semver_add_warnings(${library})
endforeach()
# The SONAME changes only when the interface breaks, whatever the suite's version is.
set_target_properties(semver PROPERTIES SOVERSION 1 DEFINE_SYMBOL SEMVER_BUILDING_SHARED)
# There the DLL's import library would have the name of the static one.
if(CMAKE_IMPORT_LIBRARY_SUFFIX STREQUAL CMAKE_STATIC_LIBRARY_SUFFIX)
  set_target_properties(semver_static PROPERTIES OUTPUT_NAME semver-static)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

# What the programs share. It is no part of the library.
if(WIN32)
  set(platform windows)
else()
  set(platform posix)
  find_package(Iconv REQUIRED)
endif()
file(GLOB sources CONFIGURE_DEPENDS util/*.c util/${platform}/*.c)
add_library(semver_util STATIC ${sources})
target_include_directories(semver_util PUBLIC .)
target_link_libraries(semver_util PUBLIC semver_static $<TARGET_NAME_IF_EXISTS:Iconv::Iconv>)
_semver_add_warnings(semver_util)

file(GLOB sources CONFIGURE_DEPENDS cli/*.c)
add_executable(semver_cli ${sources})
target_link_libraries(semver_cli PRIVATE semver_util)
set_target_properties(semver_cli PROPERTIES
  OUTPUT_NAME semver RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
_semver_add_warnings(semver_cli)

file(RELATIVE_PATH to_include "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(libsemver.pc.in libsemver.pc @ONLY)

install(TARGETS semver semver_static EXPORT SemVerTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES include/semver.h TYPE INCLUDE)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/libsemver.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(TARGETS semver_cli)
install(FILES man/semver.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES man/libsemver.3 DESTINATION "${CMAKE_INSTALL_MANDIR}/man3")
