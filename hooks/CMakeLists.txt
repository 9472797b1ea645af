# `git semver hook install` has the template built in. These copies are for setting up by hand.
set(destination "${CMAKE_INSTALL_DATADIR}/git-semver/hooks")
foreach(hook pre-push pre-receive)
  configure_file(shim.in ${hook} @ONLY NEWLINE_STYLE UNIX)
  install(PROGRAMS "${CMAKE_CURRENT_BINARY_DIR}/${hook}" DESTINATION "${destination}")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS commit-msg.in)
install(DIRECTORY husky lefthook DESTINATION "${destination}" USE_SOURCE_PERMISSIONS)
