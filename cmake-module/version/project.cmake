# Where semver_from_git() takes a project's version from.

# Sets `out` to the version, and `out_source` to where it is from. `options` are `git semver`'s.
function(_semver_find_own_version out out_source project directory allow_outer fallback options)
  set(version "")
  set(error "${directory} is not the top of a git repository. If it is a part of one, and should \
take its tags, add ALLOW_OUTER_REPOSITORY")
  if(NOT "${${project}_VERSION_OVERRIDE}" STREQUAL "")
    set(source override)
    _semver_parse_version(override ${project}_VERSION_OVERRIDE ${project}_VERSION_OVERRIDE)
    set(version "${override_FULL}")
  elseif(EXISTS "${directory}/.git_archival.txt")
    set(source archive)
    file(READ "${directory}/.git_archival.txt" text)
    if(NOT text MATCHES "\\$Format:")
      _semver_version_from_archive(version error "${directory}" ${allow_outer} ${options})
    endif()
  endif()
  if(version STREQUAL "" AND (EXISTS "${directory}/.git" OR allow_outer))
    set(source git)
    _semver_version_from_repository(version error "${directory}" ${options})
  endif()

  set(hint "To name the version yourself: -D${project}_VERSION_OVERRIDE=<version>")
  if(version STREQUAL "" AND NOT fallback STREQUAL "")
    set(source fallback)
    set(version "${fallback}")
    _semver_message(WARNING "semver_from_git: using the fallback ${version} for ${project}, since
${error}\n${hint}")
  elseif(version STREQUAL "")
    _semver_fail("semver_from_git: there is no version for ${project}, and no FALLBACK, since
${error}\n${hint}")
  endif()
  set(${out} "${version}" PARENT_SCOPE)
  set(${out_source} ${source} PARENT_SCOPE)
endfunction()
