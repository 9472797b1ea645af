# Finds real packages in one of three ways, by -DWAY=plain, gated or bound, and writes to `state`
# all that the calls leave behind. Each package has a directory of its own, and is found twice.
cmake_minimum_required(VERSION 3.24...4.3)
project(differential C CXX)
find_package(SemVer REQUIRED)

set(packages ZLIB OpenSSL CURL Python3 PkgConfig Git BZip2 LibLZMA EXPAT LibXml2 PNG JPEG SQLite3
  Freetype Lua Boost GTest fmt spdlog yaml-cpp nlohmann_json GSL Absent)
file(WRITE "${PROJECT_BINARY_DIR}/state" "")
foreach(package IN LISTS packages)
  add_subdirectory(package ${package})
endforeach()
foreach(property PACKAGES_FOUND PACKAGES_NOT_FOUND)
  get_property(value GLOBAL PROPERTY ${property})
  file(APPEND "${PROJECT_BINARY_DIR}/state" "${property}=${value}\n")
endforeach()
