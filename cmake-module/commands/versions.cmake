#[=======================================================================[.rst:
semver_satisfies
----------------

::

  semver_satisfies(<out> <version> <range> [INCLUDE_PRERELEASE] [DIALECT <dialect>])

Sets ``<out>`` to ``TRUE`` or ``FALSE``. Like the next two commands, it reads a version as
``semver normalize`` does, stops at one that is unreadable, and works under ``cmake -P``.
#]=======================================================================]
function(semver_satisfies out version range)
  cmake_parse_arguments(PARSE_ARGV 3 arg INCLUDE_PRERELEASE DIALECT "")
  _semver_check_arguments(arg semver_satisfies
    "<out> <version> <range> [INCLUDE_PRERELEASE] [DIALECT <dialect>]")
  set(input "")
  _semver_add_fields(input subject semver_satisfies version "${version}" range "${range}"
    dialect "${arg_DIALECT}" prerelease ${arg_INCLUDE_PRERELEASE})
  _semver_call(reply satisfies "${input}")
  set(${out} ${reply_SATISFIES} PARENT_SCOPE)
endfunction()

#[=======================================================================[.rst:
semver_compare
--------------

::

  semver_compare(<out> <a> <b>)

Sets ``<out>`` to -1, 0 or 1 as ``<a>`` is below, level with or above ``<b>``.
#]=======================================================================]
function(semver_compare out a b)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "")
  _semver_check_arguments(arg semver_compare "<out> <a> <b>")
  set(input "")
  _semver_add_fields(input subject semver_compare a "${a}" b "${b}")
  _semver_call(reply compare "${input}")
  set(${out} ${reply_ORDER} PARENT_SCOPE)
endfunction()

#[=======================================================================[.rst:
semver_parse
------------

::

  semver_parse(<prefix> <version>)

Sets ``<prefix>_MAJOR``, ``_MINOR``, ``_PATCH``, ``_PRERELEASE``, ``_BUILD``, ``_CORE`` (X.Y.Z)
and ``_FULL``.
#]=======================================================================]
function(semver_parse prefix version)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "")
  _semver_check_arguments(arg semver_parse "<prefix> <version>")
  _semver_parse_version(parsed semver_parse version)
  _semver_export_parts(${prefix} parsed)
endfunction()
