# In a project that adds the suite as a subdirectory, lets find_package(SemVer) find this copy.
file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/SemVerConfig.cmake"
  "include([==[${CMAKE_CURRENT_LIST_DIR}/FindSemVer.cmake]==])\n")
file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/SemVerConfigVersion.cmake"
  "set(PACKAGE_VERSION_COMPATIBLE TRUE)\nset(PACKAGE_VERSION_EXACT TRUE)\n")
