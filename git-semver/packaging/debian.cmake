# CPack runs this on the staged files, to fit those of the .deb into a Debian system.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()
set(usr "${CPACK_TEMPORARY_DIRECTORY}/usr")

# The package node-semver owns the name `semver`.
file(RENAME "${usr}/bin/semver" "${usr}/bin/semver-cli")
file(RENAME "${usr}/share/man/man1/semver.1" "${usr}/share/man/man1/semver-cli.1")

file(RENAME "${usr}/share/zsh/site-functions" "${usr}/share/zsh/vendor-completions")
file(GLOB pages "${usr}/share/man/*/*")
execute_process(COMMAND gzip -9n ${pages} COMMAND_ERROR_IS_FATAL ANY)
