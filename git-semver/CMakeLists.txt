# hooks/ configures the same template, so a change to it brings the build back here.
include(EmbedShim.cmake)
_semver_embed_shim("${CMAKE_CURRENT_BINARY_DIR}/shim_template.c")

# All but main(), so that tests and fuzzers can call the parsers.
file(GLOB sources CONFIGURE_DEPENDS src/*/*.c)
if(NOT SEMVER_WITH_LIBGIT2)
  list(FILTER sources EXCLUDE REGEX "/libgit2[^/]*$")
endif()
add_library(git_semver_parts OBJECT ${sources} "${CMAKE_CURRENT_BINARY_DIR}/shim_template.c")
target_include_directories(git_semver_parts PUBLIC src)
target_compile_definitions(git_semver_parts PUBLIC _XOPEN_SOURCE=700)
target_link_libraries(git_semver_parts PUBLIC semver_support)
_semver_add_warnings(git_semver_parts)

# Defines the macro if the expression compiles.
function(_semver_libgit2_has macro expression)
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_LIBRARIES PkgConfig::LIBGIT2)
  check_c_source_compiles("#include <git2.h>\n#include <git2/odb_backend.h>
    int main(void) { return !sizeof(${expression}); }" ${macro})
  if(${macro})
    target_compile_definitions(git_semver_parts PRIVATE ${macro})
  endif()
endfunction()

if(SEMVER_WITH_LIBGIT2)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(LIBGIT2 IMPORTED_TARGET libgit2>=1.1)
  if(NOT LIBGIT2_FOUND)
    message(FATAL_ERROR "libgit2 was not found. Install it (on Debian: libgit2-dev), or read "
      "repositories through git's own commands with -DSEMVER_WITH_LIBGIT2=OFF.")
  endif()
  # Both came after 1.9, on a branch that kept that number, so the version does not tell.
  _semver_libgit2_has(LIBGIT2_PACK_TAKES_OPTIONS "git_odb_backend_pack(0, 0, 0)")
  _semver_libgit2_has(LIBGIT2_OID_HAS_TYPE "(git_oid){.type = GIT_OID_SHA1}")
  target_compile_definitions(git_semver_parts PRIVATE HAVE_LIBGIT2)
  target_link_libraries(git_semver_parts PUBLIC PkgConfig::LIBGIT2)
endif()

file(RELATIVE_PATH to_libexec "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/git-semver")
set_source_files_properties(src/cli/dumper.c PROPERTIES
  COMPILE_DEFINITIONS "WAY_TO_LIBEXEC=\"${to_libexec}\"")

add_executable(git-semver src/main.c)
target_link_libraries(git-semver PRIVATE git_semver_parts)
set_target_properties(git-semver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
_semver_add_warnings(git-semver)

add_subdirectory(dump)

install(TARGETS git-semver)
install(FILES man/git-semver.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES completion/bash RENAME git-semver
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES completion/zsh RENAME _git-semver
  DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
install(FILES completion/fish RENAME git-semver.fish
  DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_conf.d")
