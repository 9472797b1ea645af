# hooks/ configures the same template, so a change to it brings the build back here.
include(EmbedShim.cmake)
_semver_embed_shim("${CMAKE_CURRENT_BINARY_DIR}/shim_template.c")

# All but main(), so that tests and fuzzers can call the parsers.
file(GLOB sources CONFIGURE_DEPENDS src/*/*.c abi/compare/*.c)
add_library(git_semver_parts OBJECT ${sources} "${CMAKE_CURRENT_BINARY_DIR}/shim_template.c")
target_include_directories(git_semver_parts PUBLIC src .)
target_link_libraries(git_semver_parts PUBLIC semver_util)
_semver_add_warnings(git_semver_parts)

if(SEMVER_WITH_LIBGIT2)
  include(Libgit2.cmake)
endif()

file(RELATIVE_PATH to_libexec "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/git-semver")
set_source_files_properties(src/base/libexec.c PROPERTIES
  COMPILE_DEFINITIONS "WAY_TO_LIBEXEC=\"${to_libexec}\"")

add_executable(git-semver src/main.c)
target_link_libraries(git-semver PRIVATE git_semver_parts)
set_target_properties(git-semver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
_semver_add_warnings(git-semver)

add_subdirectory(abi/extract)

install(TARGETS git-semver)
install(FILES man/git-semver.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES completion/bash RENAME git-semver
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES completion/zsh RENAME _git-semver
  DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
install(FILES completion/fish RENAME git-semver.fish
  DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_conf.d")
