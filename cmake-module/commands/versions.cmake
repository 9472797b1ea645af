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
  _semver_normalize(version semver_satisfies "${version}")
  set(ledger "")
  _semver_add_fields(ledger package "" found "" text "${version}")
  _semver_request_fields(request request semver_satisfies "${range}" arg)
  _semver_ask(answer semver_satisfies judge "${ledger}${request}")
  _semver_field(best "${answer}" best)
  if(best STREQUAL "")
    set(${out} FALSE PARENT_SCOPE)
  else()
    set(${out} TRUE PARENT_SCOPE)
  endif()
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
  _semver_normalize(a semver_compare "${a}")
  _semver_normalize(b semver_compare "${b}")
  _semver_run(run compare "${a}" "${b}")
  set(${out} "${run_OUTPUT}" PARENT_SCOPE)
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
  _semver_normalize(version semver_parse "${version}")
  _semver_export_parts(${prefix} "${version}")
endfunction()
