# What semver_abi() learns from a target, for run.cmake.

# Sets `out` to the further arguments as absolute paths. Generator expressions stay as they are.
function(_semver_absolute_paths out base)
  set(paths "")
  foreach(path IN LISTS ARGN)
    if(NOT path MATCHES "^\\$<")
      cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY "${base}" NORMALIZE)
    endif()
    list(APPEND paths "${path}")
  endforeach()
  set(${out} "${paths}" PARENT_SCOPE)
endfunction()

# Sets `out` to the target's PUBLIC_HEADER and its public header sets.
function(_semver_public_headers out target)
  get_property(directory TARGET "${target}" PROPERTY SOURCE_DIR)
  get_property(headers TARGET "${target}" PROPERTY PUBLIC_HEADER)
  get_property(sets TARGET "${target}" PROPERTY INTERFACE_HEADER_SETS)
  foreach(name IN LISTS sets)
    get_property(more TARGET "${target}" PROPERTY HEADER_SET_${name})
    list(APPEND headers ${more})
  endforeach()
  _semver_absolute_paths(headers "${directory}" ${headers})
  set(${out} "${headers}" PARENT_SCOPE)
endfunction()

# Sets `out` to the language of the headers: C or CXX.
function(_semver_language_of out target headers)
  get_property(sources TARGET "${target}" PROPERTY SOURCES)
  get_property(features TARGET "${target}" PROPERTY INTERFACE_COMPILE_FEATURES)
  if(NOT CMAKE_C_COMPILER_LOADED OR features MATCHES "cxx_" OR
      "${sources};${headers};" MATCHES "\\.(cc|cpp|cxx|C|hh|hpp|hxx)>*;")
    set(${out} CXX PARENT_SCOPE)
  else()
    set(${out} C PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the flags that CMake gives the compiler whatever the target and the configuration.
function(_semver_toolchain_flags out language)
  separate_arguments(flags UNIX_COMMAND "${CMAKE_${language}_COMPILER_ARG1} ${CMAKE_${language}_FLAGS}")
  if(CMAKE_${language}_COMPILER_TARGET AND CMAKE_${language}_COMPILE_OPTIONS_TARGET)
    list(APPEND flags "${CMAKE_${language}_COMPILE_OPTIONS_TARGET}${CMAKE_${language}_COMPILER_TARGET}")
  endif()
  if(CMAKE_SYSROOT)
    list(APPEND flags "--sysroot=${CMAKE_SYSROOT}")
  endif()
  set(${out} "${flags}" PARENT_SCOPE)
endfunction()

# Sets `out` to a file for each configuration, in which a line is "<name>=<list>". It is data, not code.
function(_semver_write_abi_settings out target language dump headers directories)
  set(dumper "")
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    _semver_tool(dumper abi-dump)
  endif()
  set(compiler "${CMAKE_${language}_COMPILER}")
  set(default_standard "${CMAKE_${language}_STANDARD_COMPUTED_DEFAULT}")
  _semver_toolchain_flags(flags ${language})
  _semver_absolute_paths(headers "${CMAKE_CURRENT_SOURCE_DIR}" ${headers})
  _semver_absolute_paths(directories "${CMAKE_CURRENT_SOURCE_DIR}" ${directories})
  _semver_escape_genex(compiler flags)
  foreach(name dump dumper headers directories)
    _semver_escape_genex_in_paths(${name})
  endforeach()
  set(library_file "$<$<NOT:$<STREQUAL:$<TARGET_PROPERTY:${target},TYPE>,INTERFACE_LIBRARY>>:$<TARGET_FILE:${target}>>")
  set(standard "$<TARGET_PROPERTY:${target},${language}_STANDARD>")
  set(extensions "$<TARGET_PROPERTY:${target},${language}_EXTENSIONS>")

  set(more_flags "$<TARGET_PROPERTY:${target},COMPILE_FLAGS>")

  set(content "")
  foreach(name target language dump dumper compiler flags headers directories library_file standard
      default_standard extensions more_flags)
    string(APPEND content "${name}=${${name}}\n")
  endforeach()
  foreach(name INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS COMPILE_FEATURES)
    string(APPEND content
      "${name}=$<TARGET_PROPERTY:${target},${name}>;$<TARGET_PROPERTY:${target},INTERFACE_${name}>\n")
  endforeach()

  set(file "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}-abi-$<CONFIG>.txt")
  file(GENERATE OUTPUT "${file}" CONTENT "${content}" TARGET "${target}"
    CONDITION "$<COMPILE_LANGUAGE:${language}>")
  set(${out} "${file}" PARENT_SCOPE)
endfunction()
