# Hands the facts to gate_choose() in choose.c, and applies its answer. A package has these fields:
#   BOUNDS         those of the last answer, for Find modules; empty until the last request is checked
#   ALSO_REQUIRED  expected ranges, encoded, for as long as they are to count as requests

# Sets the fields of `semver-cmake choose` with the prefix `out`. `facts` names a variable with the fields
# of the search and its candidates. Stops at a malformed range, at a conflict, and at a fatal rejection.
macro(_semver_ask_gate out key facts)
  _semver_encode_package(package ${key})
  _semver_get(expected ${key} ALSO_REQUIRED)
  _semver_call(${out} choose "${package}${${facts}}${expected}")
  _semver_set(${key} BOUNDS "${${out}_BOUNDS}")
endmacro()

# Stops if a range is malformed, or the ranges exclude each other or a copy that is loaded.
function(_semver_check_requests key)
  _semver_get(bounds ${key} BOUNDS)
  if(bounds STREQUAL "")
    set(facts "")
    _semver_ask_gate(choice ${key} facts)
  endif()
endfunction()

# Checks one copy that is loaded already, and records it unless it is rejected. `facts` has its fields as
# a candidate; `request` is the index of the request that loaded it, or empty. Sets <out>_VERSION, and
# <out>_REJECTION, which is empty if it passes.
function(_semver_check_copy out key facts request)
  string(COMPARE EQUAL "${request}" "" is_plain)
  _semver_is_binding(is_binding ${key})
  _semver_add_fields(facts plain ${is_plain} binding ${is_binding})
  _semver_ask_gate(choice ${key} facts)
  if(choice_ACCEPTED)
    _semver_add_copy(${key} loaded "${choice_TEXT}" "${choice_LOCATION}" "${request}")
  elseif(choice_UNBOUND)
    _semver_add_copy(${key} used "" "${choice_LOCATION}" "")
  endif()
  set(${out}_VERSION "${choice_VERSION}" PARENT_SCOPE)
  set(${out}_REJECTION "${choice_REJECTION}" PARENT_SCOPE)
endfunction()

# Sets `out` to the directory that the user pinned with <name>_DIR. Our own choice is no pin.
function(_semver_pin out name)
  set(directory "${${name}_DIR}")
  get_property(_semver_help CACHE ${name}_DIR PROPERTY HELPSTRING)
  if(NOT directory OR directory STREQUAL "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}" OR
      "${_semver_help}" STREQUAL "Chosen by SemVer: ${directory}")
    set(directory "")
  endif()
  set(${out} "${directory}" PARENT_SCOPE)
endfunction()

# Leads find_package() to the directory through <name>_DIR, marked as our own choice.
function(_semver_remember_choice name directory)
  set(${name}_DIR "${directory}" CACHE PATH "Chosen by SemVer: ${directory}" FORCE)
endfunction()

# Sets `out` to the facts about a search. With `forward`, they include the version that the running
# find_package() asks for.
function(_semver_encode_search out search name forward)
  _semver_get_all(${search} REQUEST PIN SETTLED)
  string(COMPARE EQUAL "${_semver_REQUEST}" "" is_plain)
  string(COMPARE NOTEQUAL "${_semver_PIN}" "" has_pin)
  set(fields "")
  _semver_add_fields(fields plain ${is_plain} has-pin ${has_pin} steered "${_semver_SETTLED}")
  if(forward)
    string(COMPARE EQUAL "${${name}_FIND_VERSION_RANGE_MAX}" EXCLUDE excludes_max)
    _semver_add_fields(fields find-version "${${name}_FIND_VERSION}" find-max "${${name}_FIND_VERSION_MAX}"
      find-excludes-max ${excludes_max} find-exact "${${name}_FIND_VERSION_EXACT}"
      find-text "${${name}_FIND_VERSION_COMPLETE}")
  endif()
  set(${out} "${fields}" PARENT_SCOPE)
endfunction()

# Chooses the config package that a search is to load. Each tier is listed only if the gate asks for it.
#
# Sets the search's CHOICE, CHOICE_TEXT and CHOICE_VERSION, or its REJECTION; or neither, if no candidate
# has a version file. Sets SKIPPED to the directories of all other candidates.
function(_semver_choose search name forward)
  _semver_key(key ${name})
  _semver_set(${search} SETTLED TRUE)
  _semver_get_all(${search} PIN VERSION_VAR REQUEST LISTED)
  _semver_encode_search(facts ${search} ${name} ${forward})
  _semver_tiers(tiers ${search} ${key})

  set(directories "")
  set(seen "")
  set(choice_ACCEPTED FALSE)
  set(choice_REJECTION "")
  foreach(tier IN LISTS tiers)
    if(_semver_LISTED STREQUAL "")
      _semver_list_tier(${search} ${name} ${tier})
      _semver_get(configs ${search} CONFIGS_${tier})
    else()
      _semver_get(configs ${_semver_LISTED} CONFIGS_${tier})
    endif()

    set(has_new FALSE)
    foreach(config IN LISTS configs)
      # CMake takes the first file of a directory, and /lib is often a link to /usr/lib.
      cmake_path(GET config PARENT_PATH directory)
      list(APPEND directories "${directory}")
      file(REAL_PATH "${directory}" real)
      if(NOT real IN_LIST seen AND _semver_VERSION_VAR STREQUAL "")
        list(APPEND seen "${real}")
        _semver_read_candidate(read ${name} "${config}" ${forward})
        if(read_HAS_VERSION)
          set(has_new TRUE)
          string(APPEND facts "${read_FIELDS}")
          _semver_add_fields(facts source ${tier})
        endif()
      endif()
    endforeach()
    if(has_new)
      _semver_ask_gate(choice ${key} facts)
      if(NOT choice_SEARCH_ON)
        break()
      endif()
    endif()
  endforeach()

  # A plain call may have names for its config file that we cannot see.
  if(NOT _semver_PIN STREQUAL "" AND directories STREQUAL "" AND NOT _semver_REQUEST STREQUAL "")
    _semver_fail("${name}_DIR is \"${_semver_PIN}\", but ${name} has no config file there
Set it to the directory of that file, or search afresh with -U${name}_DIR.")
  elseif(choice_ACCEPTED)
    cmake_path(GET choice_LOCATION PARENT_PATH directory)
    list(REMOVE_ITEM directories "${directory}")
    _semver_set(${search} CHOICE "${choice_LOCATION}")
    _semver_set(${search} CHOICE_TEXT "${choice_TEXT}")
    _semver_set(${search} CHOICE_VERSION "${choice_VERSION}")
    if(_semver_PIN STREQUAL "")
      _semver_remember_choice(${name} "${directory}")
    endif()
  endif()
  _semver_set(${search} SKIPPED "${directories}")
  _semver_set(${search} REJECTION "${choice_REJECTION}")
endfunction()
