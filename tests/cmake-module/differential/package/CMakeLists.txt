set(arguments REQUIRED)
if(package MATCHES "GSL|Absent")
  set(arguments "")
endif()

# A range with an upper end, so that the modules that can take one are told it.
if(WAY STREQUAL "bound")
  semver_require(${package} "<1000")
endif()
foreach(time RANGE 1)
  if(WAY STREQUAL "gated")
    semver_find_package(${package} "<1000" ${arguments})
  else()
    find_package(${package} ${arguments})
  endif()
endforeach()

get_cmake_property(variables VARIABLES)
list(FILTER variables EXCLUDE REGEX "^WAY$|_SEMVER$")
list(REMOVE_DUPLICATES variables)
foreach(variable IN LISTS variables)
  file(APPEND "${PROJECT_BINARY_DIR}/state" "${package}: ${variable}=${${variable}}\n")
endforeach()

get_directory_property(targets IMPORTED_TARGETS)
foreach(target IN LISTS targets)
  foreach(property TYPE IMPORTED_GLOBAL IMPORTED_CONFIGURATIONS IMPORTED_LOCATION IMPORTED_LOCATION_NONE
      IMPORTED_LOCATION_RELEASE INTERFACE_INCLUDE_DIRECTORIES INTERFACE_LINK_LIBRARIES
      INTERFACE_COMPILE_DEFINITIONS INTERFACE_COMPILE_FEATURES INTERFACE_COMPILE_OPTIONS)
    get_target_property(value ${target} ${property})
    file(APPEND "${PROJECT_BINARY_DIR}/state" "${package}: ${target} ${property}=${value}\n")
  endforeach()
endforeach()
