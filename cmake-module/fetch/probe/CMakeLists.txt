# The directory of _semver_probe_installed(), whose argument _semver_search it inherits.
set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL FALSE)
semver_find_package(${_semver_search})
