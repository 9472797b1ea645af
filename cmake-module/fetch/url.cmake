# A repository's URL: whether it is safe to use, and what of it may be shown.

# Takes the user name, password and query out of each URL in the text. The name of an ssh user is no secret.
function(_semver_without_credentials out text)
  string(REGEX REPLACE "(ssh://[^/:@ \n]*):[^ \n]*@" "\\1@" text "${text}")
  string(REGEX REPLACE "([Hh][Tt][Tt][Pp][Ss]?|ftps?|file|git)://([^/: \n]*:[0-9]*[^/0-9 \n][^ \n]*@|[^/ \n]*@)"
    "\\1://" text "${text}")
  string(REGEX REPLACE "([Hh][Tt][Tt][Pp][Ss]?://[^? \n]*)[?][^' \n]*" "\\1" text "${text}")
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Like _semver_without_credentials(), for a message.
# In https://me:12/34@host, a password that should have been escaped looks like a port and a path.
# The lock needs those, but a message can do without.
function(_semver_hide_credentials out text)
  _semver_without_credentials(text "${text}")
  string(REGEX REPLACE "(://[^/: \n]*):[0-9]*/[^ \n]*@" "\\1:***@" text "${text}")
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Sets `out` to an error if the URL is missing or unsafe, and else to nothing.
# FetchContent writes the URL into scripts without escaping it, and hands it to git without "--".
function(_semver_check_url out url)
  _semver_hide_credentials(shown "${url}")
  set(error "")
  if(url STREQUAL "")
    set(error "GIT_REPOSITORY is missing\nGive the name, the range, and GIT_REPOSITORY <url>.")
  elseif(url MATCHES "[\"$\\;\n\r\t]|]=*]|^-|^ | $")
    set(error "FetchContent cannot take this GIT_REPOSITORY safely: it starts with '-', is padded, or has \
one of \" $ \\ ; ]]\nIn a URL, write such a character with '%', as in %24 for '$'. In a path, use '/'.")
  elseif(NOT url MATCHES "^[^/]+:" AND NOT IS_ABSOLUTE "${url}")
    set(error "GIT_REPOSITORY \"${shown}\" is relative\nGive a URL, or an absolute path.")
  endif()
  set(${out} "${error}" PARENT_SCOPE)
endfunction()
