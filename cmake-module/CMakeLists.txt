# Builds the module's private program, and installs the module.

file(GLOB sources CONFIGURE_DEPENDS */*.c)
add_executable(semver-cmake ${sources})
target_include_directories(semver-cmake PRIVATE .)
target_link_libraries(semver-cmake PRIVATE semver_util)
_semver_add_warnings(semver-cmake)
install(TARGETS semver-cmake DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/git-semver")

# The config file lies in the data directory: before project() is called, find_package() does not
# look in lib64 or lib/<arch>.
set(destination "${CMAKE_INSTALL_DATADIR}/cmake/SemVer")
set(targets_destination "${CMAKE_INSTALL_LIBDIR}/git-semver")
set(from "${CMAKE_INSTALL_FULL_DATADIR}/cmake/SemVer")
file(RELATIVE_PATH to_bin "${from}" "${CMAKE_INSTALL_FULL_BINDIR}")
file(RELATIVE_PATH to_libexec "${from}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/git-semver")
file(RELATIVE_PATH to_targets "${from}" "${CMAKE_INSTALL_FULL_LIBDIR}/git-semver")
configure_file(SemVerConfig.cmake.in SemVerConfig.cmake @ONLY)

_semver_configure_version_file(SemVerConfigVersion.cmake "${PROJECT_VERSION}" "${PROJECT_VERSION}" "" "")

install(FILES SemVer.cmake "${CMAKE_CURRENT_BINARY_DIR}/SemVerConfig.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/SemVerConfigVersion.cmake" DESTINATION "${destination}")
install(DIRECTORY abi commands fetch gate internal version DESTINATION "${destination}"
  REGEX "/bootstrap[.]cmake$|[.][ch]$" EXCLUDE)
install(EXPORT SemVerTargets NAMESPACE SemVer:: DESTINATION "${targets_destination}")
