# Put here by semver_require(). The stub beside this file does the refusing: a refusal here would
# send find_package() on to search by itself, which is wanted only if we have nothing to offer.
set(PACKAGE_VERSION_COMPATIBLE TRUE)
set(PACKAGE_VERSION_EXACT TRUE)
_semver_has_nothing(PACKAGE_VERSION_UNSUITABLE ${PACKAGE_FIND_NAME})
if(PACKAGE_VERSION_UNSUITABLE)
  set(PACKAGE_VERSION "none. This file only enforces semver_require(): ${PACKAGE_FIND_NAME} is not \
installed, or its prefix is missing from CMAKE_PREFIX_PATH")
endif()
