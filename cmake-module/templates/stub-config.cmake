# Put here by semver_require(), to turn a plain find_package() into a gated one.
_semver_forward(${CMAKE_FIND_PACKAGE_NAME})
_semver_search(${CMAKE_FIND_PACKAGE_NAME})
if(NOT ${CMAKE_FIND_PACKAGE_NAME}_FOUND)
  set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
  set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE
    "no version was found in the range that semver_require() set")
endif()
