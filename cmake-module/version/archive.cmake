# A project's version from the .git_archival.txt of an archive. Git may not be installed.

# Sets `out` to the directories above one, outermost first.
function(_semver_directories_above out directory)
  set(above "")
  cmake_path(GET directory PARENT_PATH parent)
  while(NOT parent STREQUAL directory)
    set(directory "${parent}")
    list(PREPEND above "${directory}")
    cmake_path(GET directory PARENT_PATH parent)
  endwhile()
  set(${out} "${above}" PARENT_SCOPE)
endfunction()

# Sets `out_version`, or else `out_error`. If `within_outer`, the tags and settings of a project
# around the directory count too. Further arguments are the options of `git semver describe`.
function(_semver_version_from_archive out_version out_error directory within_outer)
  cmake_parse_arguments(PARSE_ARGV 4 arg "" "" "")
  set(options "${arg_UNPARSED_ARGUMENTS}")
  file(READ "${directory}/.git_archival.txt" text)
  _semver_directories_above(above "${directory}")

  set(settings "")
  foreach(outer IN LISTS above)
    if(within_outer)
      list(APPEND settings "${outer}/.gitsemver")
    elseif(EXISTS "${outer}/.git_archival.txt")
      # `git archive` expands a vendored copy's file too, but with the outer project's tags. It
      # expands only one %(describe), which gives away that two files are of the same archive.
      file(READ "${outer}/.git_archival.txt" outer_text)
      if("${outer_text}${text}" MATCHES "%\\(describe" AND NOT outer_text MATCHES "\\$Format:")
        set(${out_error} ".git_archival.txt has the tags of the project in ${outer}" PARENT_SCOPE)
        return()
      endif()
    endif()
  endforeach()

  # An archive has no commits to filter, and with a prefix it needs no component's settings.
  set(naming "")
  foreach(option IN LISTS options)
    if(option MATCHES "^--prefix=" OR (option MATCHES "^--component=" AND naming STREQUAL ""))
      set(naming "${option}")
    endif()
  endforeach()
  string(REPLACE ";" "\\;" naming "${naming}")

  _semver_tool(tool git-semver)
  execute_process(
    COMMAND "${tool}" archived ${naming} -- "${directory}/.git_archival.txt" ${settings} "${directory}/.gitsemver"
    ENCODING UTF-8 OUTPUT_VARIABLE version ERROR_VARIABLE errors
    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_STRIP_TRAILING_WHITESPACE)
  string(REGEX REPLACE "^error: " "" errors "${errors}")
  if(errors MATCHES "^unknown component")
    set(errors "the archive has no .gitsemver with that COMPONENT: give PREFIX")
  endif()
  set(${out_version} "${version}" PARENT_SCOPE)
  set(${out_error} "${errors}" PARENT_SCOPE)
endfunction()
