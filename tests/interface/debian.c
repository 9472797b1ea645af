/* Libraries that others wrote, as Debian installs them. */
#include "library.h"

SCRATCH_SUITE(debian);

#define WORDS                                                                                      \
    "header() {\n"                                                                                 \
    "    echo \"#include <$1>\" | cc -M -x c++ - | grep -o -m1 \"[^ ]*/$1\" | head -n 1\n"         \
    "}\n"                                                                                          \
    "dump() {\n"                                                                                   \
    "    h=$1 l=$2\n"                                                                              \
    "    shift 2\n"                                                                                \
    "    git semver abi dump --header $(header $h) $(cc -print-file-name=lib$l.so) \"$@\"\n"       \
    "}\n"

Test(debian, c_dumps_are_the_same_under_gcc_and_clang)
{
    static const char *const libraries[][3] = {
        {"zlib.h", "z", "function deflate = int(struct z_stream_s *, int)"},
        {"sqlite3.h", "sqlite3", "macro SQLITE_IOERR_READ = 266"},
        {"curl/curl.h", "curl", "enumerator CURLOPT_URL = 10002"},
        {"git2.h", "git2", "header git2/oid.h"},
        {"expat.h", "expat", "typedef XML_Char = char"},
    };

    skip_unless("command -v clang &&\n"
                "    for p in zlib sqlite3 libcurl libgit2 expat; do pkg-config $p || exit; done");
    for (size_t i = 0; i < COUNT(libraries); i++)
        prints(format(WORDS
                      "CC=gcc dump %1$s %2$s >gcc\n"
                      "CC=clang dump %1$s %2$s | diff - gcc\n"
                      "grep -e 'header stdio.h' -e 'function printf' -e 'typedef size_t' gcc ||\n"
                      "    true\n"
                      "grep -Fx '%3$s' gcc",
                      libraries[i][0], libraries[i][1], libraries[i][2]),
               libraries[i][2]);
}

Test(debian, a_cxx_library)
{
    skip_unless("pkg-config tinyxml2");
    prints(WORDS
           "dump tinyxml2.h tinyxml2 --language c++ >dump\n"
           "grep -c -e '^method tinyxml2::XMLNode::Accept(.*) const = virtual [0-9]*, bool$' \\\n"
           "    -e '^method tinyxml2::XMLText::Accept(.*) const = override, bool$' \\\n"
           "    -e '^symbol .* = function, of tinyxml2::XMLDocument::Parse$' dump",
           "3");
}

Test(debian, lua_5_4_breaks_5_3)
{
    skip_unless("pkg-config lua5.3 lua5.4");
    prints(WORDS "for v in 5.3 5.4; do dump lua$v/lauxlib.h lua$v >$v; done\n"
                 "git semver abi diff 5.3 5.4 2>/dev/null |\n"
                 "    grep -e 'struct lua_Debug' -e 'LUA_ERRERR' -e ERRGCMM \\\n"
                 "        -e 'lua_newuserdata@' -e 'calls for' | cut -c-60",
           "binary    symbol lua_newuserdata@@LUA_5.3 is no longer expor\n"
           "binary    struct lua_Debug grew from 128 to 136 bytes: 'srcl\n"
           "binary    macro LUA_ERRERR changed from 6 to 5\n"
           "source    macro LUA_ERRGCMM is gone\n"
           "the interface calls for: major");
}
