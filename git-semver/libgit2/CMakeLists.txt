# The module through which git-semver loads libgit2, when a command has many deltas to read.
add_library(semver-libgit2 MODULE packs.c)
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF" AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  target_sources(semver-libgit2 PRIVATE start.c)
endif()
target_include_directories(semver-libgit2 PRIVATE ../src
  "$<TARGET_PROPERTY:semver_util,INTERFACE_INCLUDE_DIRECTORIES>")
target_link_libraries(semver-libgit2 PRIVATE PkgConfig::LIBGIT2)
set_target_properties(semver-libgit2 PROPERTIES PREFIX "" WINDOWS_EXPORT_ALL_SYMBOLS ON
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
_semver_add_warnings(semver-libgit2)
install(TARGETS semver-libgit2 DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/git-semver")

# Defines the macro if the expression compiles.
function(_semver_libgit2_has macro expression)
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_LIBRARIES PkgConfig::LIBGIT2)
  check_c_source_compiles("#include <git2.h>\n#include <git2/odb_backend.h>
    int main(void) { return !sizeof(${expression}); }" ${macro})
  if(${macro})
    target_compile_definitions(semver-libgit2 PRIVATE ${macro})
  endif()
endfunction()

# Both came after 1.9, on a branch that kept that number, so the version does not tell.
_semver_libgit2_has(LIBGIT2_PACK_TAKES_OPTIONS "git_odb_backend_pack(0, 0, 0)")
_semver_libgit2_has(LIBGIT2_OID_HAS_TYPE "(git_oid){.type = GIT_OID_SHA1}")
