# Compiles `semver`, `git-semver` or `abi-dump` from a checkout, for the machine that runs CMake.
#
# The compiler is called directly: the project's own may be a cross compiler, or not known yet, and
# a nested CMake build would inherit both from the environment. This copy of git-semver reads
# repositories through git's own commands, so it needs no library.

include_guard(GLOBAL)

function(_semver_tools_dir out)
  if(SEMVER_TOOLS_DIR)
    set(${out} "${SEMVER_TOOLS_DIR}" PARENT_SCOPE)
  elseif(NOT CMAKE_SCRIPT_MODE_FILE OR "$ENV{XDG_CACHE_HOME}$ENV{HOME}" STREQUAL "")
    set(${out} "${CMAKE_BINARY_DIR}/_semver" PARENT_SCOPE)
  elseif("$ENV{XDG_CACHE_HOME}" STREQUAL "")
    set(${out} "$ENV{HOME}/.cache/git-semver" PARENT_SCOPE)
  else()
    set(${out} "$ENV{XDG_CACHE_HOME}/git-semver" PARENT_SCOPE)
  endif()
endfunction()

# Tries each compiler until one makes a program that runs here.
function(_semver_compile program root)
  set(compilers "$ENV{CC_FOR_BUILD}" cc gcc clang "${CMAKE_C_COMPILER}" "$ENV{CC}")
  if(SEMVER_HOST_C_COMPILER)
    set(compilers "${SEMVER_HOST_C_COMPILER}")
  endif()
  list(REMOVE_ITEM compilers "")
  string(RANDOM suffix)
  set(attempts "")
  foreach(compiler IN LISTS compilers)
    execute_process(
      COMMAND "${compiler}" -std=c11 -D_XOPEN_SOURCE=700 "-DSEMVER_LIBRARY_VERSION=\"0.0.0\""
        -Ilibsemver/include -Ilibsemver/src -Ilibsemver/cli -Igit-semver/src ${ARGN}
        -o "${program}.${suffix}"
      WORKING_DIRECTORY "${root}" RESULT_VARIABLE status OUTPUT_VARIABLE log ERROR_VARIABLE log)
    if(status EQUAL 0)
      execute_process(COMMAND "${program}.${suffix}" --version
        RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
      set(log "its program does not run on this machine")
    endif()
    if(status EQUAL 0)
      file(RENAME "${program}.${suffix}" "${program}")
      return()
    endif()
    file(REMOVE "${program}.${suffix}")
    string(APPEND attempts "  ${compiler}: ${status} ${log}\n")
  endforeach()
  _semver_fail("cannot compile ${program} for this machine:\n${attempts}\
Name a C11 compiler for the host with -DSEMVER_HOST_C_COMPILER=<compiler>.")
endfunction()

# Sets `out` to the flags for the host's elfutils, or to nothing if that is not there.
function(_semver_elfutils_flags out)
  execute_process(
    COMMAND "${CMAKE_COMMAND}" -E env --unset=PKG_CONFIG_LIBDIR --unset=PKG_CONFIG_SYSROOT_DIR
      pkg-config --cflags --libs libdw libelf
    OUTPUT_VARIABLE flags RESULT_VARIABLE status ERROR_QUIET)
  separate_arguments(flags UNIX_COMMAND "${flags}")
  if(NOT status EQUAL 0)
    set(flags "")
  endif()
  set(${out} "${flags}" PARENT_SCOPE)
endfunction()

# Without elfutils, `abi-dump` gets a path at which nothing is.
function(_semver_bootstrap out name)
  cmake_path(SET root NORMALIZE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../..")
  _semver_escape_glob(glob "${root}")
  file(GLOB_RECURSE files RELATIVE "${root}" "${glob}libsemver/*.[ch]")
  set(libraries "")
  if(NOT name STREQUAL "semver")
    list(FILTER files EXCLUDE REGEX "^libsemver/cli/(gate/|fetch/)?[^/]*$")
    file(GLOB_RECURSE more RELATIVE "${root}" "${glob}git-semver/*.[ch]")
    if(name STREQUAL "abi-dump")
      list(FILTER more INCLUDE REGEX "^git-semver/(dump|src/abi|src/base)/")
      _semver_elfutils_flags(libraries)
    else()
      list(FILTER more EXCLUDE REGEX "^git-semver/(dump|libgit2|src/repo/direct)/")
    endif()
    list(APPEND files ${more})
  endif()

  # The directory is named for the sources, so that an updated checkout gets a new program.
  set(digests "")
  foreach(file IN LISTS files)
    file(SHA1 "${root}${file}" digest)
    string(APPEND digests "${digest}")
  endforeach()
  string(SHA1 digest "${digests}")
  _semver_tools_dir(directory)
  cmake_path(ABSOLUTE_PATH directory BASE_DIRECTORY "${CMAKE_BINARY_DIR}")
  string(APPEND directory "/${digest}")

  if(NOT EXISTS "${directory}/${name}" AND (libraries OR NOT name STREQUAL "abi-dump"))
    if(NOT CMAKE_SCRIPT_MODE_FILE)
      message(STATUS "SemVer: compiling ${name} for this machine")
    endif()
    file(MAKE_DIRECTORY "${directory}")
    list(FILTER files INCLUDE REGEX "\\.c$")
    if(name STREQUAL "git-semver")
      include("${root}git-semver/EmbedShim.cmake")
      _semver_embed_shim("${directory}/shim_template.c")
      list(APPEND files "${directory}/shim_template.c")
    endif()
    _semver_compile("${directory}/${name}" "${root}" ${files} ${libraries})
  endif()
  set(${out} "${directory}/${name}" PARENT_SCOPE)
endfunction()
