# A package's version file.

# Writes the file. This starts no program, so that the suite can write its own before it has built any.
function(_semver_configure_version_file file version core prerelease pointer_size)
  string(REPLACE "." ";" numbers "${core}")
  list(POP_FRONT numbers major minor patch)
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/ConfigVersion.cmake.in" "${file}"
    @ONLY NO_SOURCE_PERMISSIONS)
endfunction()
