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
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(LIBGIT2 IMPORTED_TARGET libgit2>=1.1)
  find_package(ZLIB QUIET)
  if(NOT LIBGIT2_FOUND OR NOT ZLIB_FOUND)
    message(FATAL_ERROR "libgit2, or the zlib that it uses, was not found. Install them (on Debian: libgit2-dev), "
      "or read repositories through git's own commands with -DSEMVER_WITH_LIBGIT2=OFF.")
  endif()
  add_subdirectory(libgit2)
  file(GLOB sources CONFIGURE_DEPENDS src/repo/direct/*.c)
  target_sources(git_semver_parts PRIVATE ${sources})
  target_compile_definitions(git_semver_parts PRIVATE "LIBGIT2_MODULE=\"$<TARGET_FILE_NAME:semver-libgit2>\"")
  target_link_libraries(git_semver_parts PUBLIC ZLIB::ZLIB)
  add_dependencies(git_semver_parts semver-libgit2)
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
