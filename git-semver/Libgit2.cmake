# Links libgit2 into git_semver_parts.
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBGIT2 IMPORTED_TARGET libgit2>=1.1)
if(NOT LIBGIT2_FOUND)
  message(FATAL_ERROR "libgit2 was not found. Install it (on Debian: libgit2-dev), "
    "or read repositories through git's own commands with -DSEMVER_WITH_LIBGIT2=OFF.")
endif()
target_link_libraries(git_semver_parts PUBLIC PkgConfig::LIBGIT2)
set_property(SOURCE src/repo/backend_libgit2.c PROPERTY COMPILE_DEFINITIONS SEMVER_WITH_LIBGIT2)

# Defines the macro if the expression compiles.
function(_semver_libgit2_has macro expression)
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_LIBRARIES PkgConfig::LIBGIT2)
  check_c_source_compiles("#include <git2.h>\n#include <git2/odb_backend.h>
    int main(void) { return !sizeof(${expression}); }" ${macro})
  if(${macro})
    set_property(SOURCE src/repo/backend_libgit2.c APPEND PROPERTY COMPILE_DEFINITIONS ${macro})
  endif()
endfunction()

# Both came after 1.9, on a branch that kept that number, so the version does not tell.
_semver_libgit2_has(LIBGIT2_PACK_TAKES_OPTIONS "git_odb_backend_pack(0, 0, 0)")
_semver_libgit2_has(LIBGIT2_OID_HAS_TYPE "(git_oid){.type = GIT_OID_SHA1}")
