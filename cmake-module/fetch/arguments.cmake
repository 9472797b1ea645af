# What a call of semver_fetch() asks for.

# Parses the list `arguments` as cmake_parse_arguments() does, and also sets
#   <prefix>_URL      GIT_REPOSITORY, as it may be recorded
#   <prefix>_NAMING   the options of `git-semver listed`
#   <prefix>_ORIGIN   both, encoded for semver-cmake
#   <prefix>_ERROR    what is wrong with the call, if anything
macro(_semver_parse_fetch prefix arguments)
  # A list of words would take these for more of its own, and hand them to FetchContent.
  set(foreign GIT_TAG GIT_SHALLOW GIT_CONFIG GIT_PROGRESS GIT_SUBMODULES_RECURSE URL SOURCE_DIR BINARY_DIR
    DOWNLOAD_COMMAND UPDATE_COMMAND UPDATE_DISCONNECTED FIND_PACKAGE_ARGS OVERRIDE_FIND_PACKAGE REQUIRED)
  cmake_parse_arguments(${prefix}
    "FIND_FIRST;INCLUDE_PRERELEASE;ALLOW_UNKNOWN_VERSION;SYSTEM;EXCLUDE_FROM_ALL;${foreign}"
    "GIT_REPOSITORY;PREFIX;DIALECT;VERSION_VAR;SOURCE_SUBDIR" "TAG_FORMAT;GIT_SUBMODULES;PATCH_COMMAND"
    ${${arguments}})
  foreach(keyword IN LISTS foreign)
    if(${prefix}_${keyword})
      list(PREPEND ${prefix}_UNPARSED_ARGUMENTS ${keyword})
    endif()
  endforeach()
  foreach(keyword PREFIX GIT_SUBMODULES)
    if(";${${arguments}};" MATCHES ";${keyword};;")
      set(${prefix}_${keyword} "")
      list(REMOVE_ITEM ${prefix}_KEYWORDS_MISSING_VALUES ${keyword})
    endif()
  endforeach()
  list(REMOVE_ITEM ${prefix}_KEYWORDS_MISSING_VALUES PATCH_COMMAND)

  _semver_without_credentials(${prefix}_URL "${${prefix}_GIT_REPOSITORY}")
  set(${prefix}_NAMING "")
  set(${prefix}_ORIGIN "")
  _semver_add_fields(${prefix}_ORIGIN url "${${prefix}_URL}")
  if(DEFINED ${prefix}_PREFIX)
    set(${prefix}_NAMING "--prefix=${${prefix}_PREFIX}")
    _semver_add_fields(${prefix}_ORIGIN prefix "${${prefix}_PREFIX}")
  endif()
  foreach(format IN LISTS ${prefix}_TAG_FORMAT)
    list(APPEND ${prefix}_NAMING "--format=${format}")
    _semver_add_fields(${prefix}_ORIGIN format "${format}")
  endforeach()

  _semver_check_url(${prefix}_ERROR "${${prefix}_GIT_REPOSITORY}")
  if(DEFINED ${prefix}_PREFIX AND DEFINED ${prefix}_TAG_FORMAT)
    set(${prefix}_ERROR "PREFIX and TAG_FORMAT do not go together\nWrite the prefix into the format.")
  endif()
endmacro()

# Stops at a call that was parsed with the prefix `parsed`, if it is wrong. `count` is how many
# arguments followed its range.
function(_semver_check_fetch parsed name range count arguments)
  list(LENGTH arguments length)
  if(range STREQUAL "GIT_REPOSITORY")
    _semver_fail("semver_fetch: the range is missing\nIt follows the name: semver_fetch(${name} \"^1.2\" ...)")
  elseif(length GREATER count)
    _semver_fail("semver_fetch: an argument for ${name} has a ';' in it
A URL must write that as %3B. A list of words goes without quotes.")
  elseif(${parsed}_GIT_TAG)
    _semver_fail("semver_fetch: the range takes the place of GIT_TAG\nFor one version, write it as the range: \"1.2.3\".")
  elseif(DEFINED ${parsed}_UNPARSED_ARGUMENTS)
    _semver_hide_credentials(${parsed}_UNPARSED_ARGUMENTS "${${parsed}_UNPARSED_ARGUMENTS}")
  endif()
  _semver_check_arguments(${parsed} semver_fetch "<name> <range> GIT_REPOSITORY <url> \
[PREFIX <prefix> | TAG_FORMAT <format>...] [FIND_FIRST] [INCLUDE_PRERELEASE] [DIALECT <dialect>] \
[VERSION_VAR <variable>] [ALLOW_UNKNOWN_VERSION] [SOURCE_SUBDIR <path>] [SYSTEM] [EXCLUDE_FROM_ALL] \
[GIT_SUBMODULES <path>...] [PATCH_COMMAND <word>...]")
  if(NOT ${parsed}_ERROR STREQUAL "")
    _semver_fail("semver_fetch: ${${parsed}_ERROR}")
  endif()
endfunction()

# Sets `out` to the directory that the user gave in place of the package's checkout, or to nothing.
function(_semver_source_override out name)
  string(TOUPPER "FETCHCONTENT_SOURCE_DIR_${name}" variable)
  set(${out} "${${variable}}" PARENT_SCOPE)
endfunction()
