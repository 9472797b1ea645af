# The script of _semver_run_fetch_content().
cmake_minimum_required(VERSION 3.24...4.3)

# FetchContent takes a name such as "n" or "off" for none. Here it only names a target.
if(NOT name)
  set(name package)
endif()

include(FetchContent)
FetchContent_Populate(${name} SOURCE_DIR "${stem}-src" BINARY_DIR "${stem}-build" SUBBUILD_DIR "${stem}-subbuild"
  GIT_REPOSITORY "${address}" GIT_TAG ${commit} GIT_REMOTE_NAME origin ${keywords})
