# Loads the module in a script that a build rule runs. The rule may be that of an earlier release.
if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/../SemVerConfig.cmake.in")
  # In a checkout, a program that the rule does not name is compiled when it is needed.
  set_property(GLOBAL PROPERTY _SEMVER_TOOL_semver-cmake "${semver_cmake}")
  set_property(GLOBAL PROPERTY _SEMVER_TOOL_git-semver "${git_semver}")
  include("${CMAKE_CURRENT_LIST_DIR}/../SemVer.cmake")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/../SemVerConfig.cmake")
endif()
