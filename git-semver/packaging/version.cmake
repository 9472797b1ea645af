# Sets SEMVER_FULL_VERSION, the version of the suite itself. The one in project() is that of the last
# release, and serves where there is no tag to go by.
set(tags "")
if(EXISTS "${PROJECT_SOURCE_DIR}/.git")
  _semver_watch_repository("${PROJECT_SOURCE_DIR}")
  _semver_run_in(git "${PROJECT_SOURCE_DIR}" git tag --list --merged HEAD "v[0-9]*")
  set(tags "${git_OUTPUT}")
endif()
file(STRINGS "${PROJECT_SOURCE_DIR}/.git_archival.txt" archived_tags REGEX "^describe-name: v")
if(tags OR archived_tags OR SEMVER_VERSION_OVERRIDE)
  semver_from_git(SEMVER FALLBACK ${PROJECT_VERSION})
  set(SEMVER_FULL_VERSION "${SEMVER_VERSION_FULL}")
endif()
