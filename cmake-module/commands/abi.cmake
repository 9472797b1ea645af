#[=======================================================================[.rst:
semver_abi
----------

::

  semver_abi(<target> FILE <dump> [HEADERS <header>...] [HEADER_DIRS <directory>...]
             [LANGUAGE C|CXX])

Adds the target ``<target>-abi-update``, which writes the library's interface to ``<dump>``, and the
test ``<target>-abi``, which fails while that file is stale. The test is skipped for another platform
than the dump's. Relative paths are in the current source directory.

``HEADERS`` defaults to the target's ``PUBLIC_HEADER`` and its public header sets. Public are also the
headers that those include from their own directories and below, or else from ``HEADER_DIRS``. They are
compiled with the target's compiler, definitions, options and include paths: as C++ if it has C++
sources or features, unless ``LANGUAGE`` says otherwise.
#]=======================================================================]
function(semver_abi target)
  set(usage "<target> FILE <dump> [HEADERS <header>...] [HEADER_DIRS <directory>...] [LANGUAGE C|CXX]")
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "FILE;LANGUAGE" "HEADERS;HEADER_DIRS")
  if(NOT DEFINED arg_FILE)
    list(APPEND arg_KEYWORDS_MISSING_VALUES FILE)
  endif()
  _semver_check_arguments(arg semver_abi "${usage}")

  set(type "")
  if(TARGET "${target}")
    get_target_property(type "${target}" TYPE)
    get_property(aliased TARGET "${target}" PROPERTY ALIASED_TARGET)
    if(aliased)
      set(target "${aliased}")
    endif()
  endif()
  if(NOT type MATCHES "^(SHARED|MODULE|STATIC|INTERFACE)_LIBRARY$")
    _semver_fail("semver_abi: \"${target}\" is no shared, static or interface library\nCall it after add_library().")
  endif()

  set(headers "${arg_HEADERS}")
  if(NOT headers)
    _semver_public_headers(headers "${target}")
  endif()
  if(NOT headers)
    _semver_fail("semver_abi: \"${target}\" has no public headers yet
Name them with HEADERS, or call this after setting its PUBLIC_HEADER or its header set.")
  endif()

  set(language "${arg_LANGUAGE}")
  if(NOT language)
    _semver_language_of(language "${target}" "${headers}")
  endif()
  if(NOT language MATCHES "^(C|CXX)$" OR NOT CMAKE_${language}_COMPILER_LOADED)
    _semver_fail("semver_abi: the language \"${language}\" is not C or CXX, or the project has not enabled it")
  endif()

  cmake_path(ABSOLUTE_PATH arg_FILE NORMALIZE OUTPUT_VARIABLE dump)
  _semver_write_abi_settings(settings "${target}" ${language} "${dump}" "${headers}" "${arg_HEADER_DIRS}")

  set(run "${CMAKE_COMMAND}" "-Dsettings=${settings}")
  set(script -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../internal/run_abi.cmake")
  _semver_escape_genex(script)
  add_custom_target(${target}-abi-update COMMAND ${run} -Daction=output ${script}
    COMMENT "Writing the interface of ${target}" VERBATIM)
  add_dependencies(${target}-abi-update ${target})
  add_test(NAME ${target}-abi COMMAND ${run} -Daction=check ${script})
  set_tests_properties(${target}-abi PROPERTIES SKIP_REGULAR_EXPRESSION "(^|\n)not checked: ")
endfunction()
