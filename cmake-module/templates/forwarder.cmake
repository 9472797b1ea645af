# Put here by semver_require(), to stand for a file of the package that it chose.
_semver_forwarded_file(_semver_file "${CMAKE_CURRENT_LIST_FILE}")
include("${_semver_file}" NO_POLICY_SCOPE)
unset(_semver_file)
