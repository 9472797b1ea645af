/* What `cmake --install` and CPack make, used as someone without the source would. */
#include <stdlib.h>

#include "support/shell.h"

SCRATCH_SUITE(tree);

/* A sanitized library needs its programs sanitized too. */
#define FLAGS "${SANITIZERS:+-fsanitize=$SANITIZERS}"

static const char program[] =
    "#include <semver.h>\n"
    "#include <stdio.h>\n"
    "int main(void) {\n"
    "    semver_buffer version;\n"
    "    return semver_normalize(&version, NULL, \"9.1\", 3) || puts(version.text) < 0;\n"
    "}\n";

/* The command, the hook and the module, from the installation at `prefix` alone. */
static void serves_all_three_uses(const char *prefix)
{
    const char *use = format("PATH=${PATH#*:}\n"
                             "PREFIX=%s\n"
                             "PATH=$PREFIX/bin:$PATH\n"
                             "mkdir -p ~/use\n"
                             "cd ~/use\n",
                             prefix);

    prints(format("%sgit init -q\n"
                  "release v1.9.3 v1.10.0\n"
                  "git semver next minor",
                  use),
           "v1.11.0");
    refuses(format("%sgit init -q --bare ~/remote\n"
                   "git semver hook install >/dev/null\n"
                   "tag v1.0\n"
                   "git push -q ~/remote v1.0",
                   use),
            1, "did you mean 'v1.0.0'?");
    write_file("../home/use/CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                             "find_package(SemVer REQUIRED)\n"
                                             "semver_from_git(A)\n"
                                             "project(a C)\n"
                                             "semver_find_package(ZLIB ^1.2.11 REQUIRED)\n"
                                             "message([${A_VERSION_FULL}])\n");
    succeeds(format("%sconfigure >/dev/null\n"
                    "grep -q \"^SemVer_DIR.*$PREFIX\" build/CMakeCache.txt",
                    use),
             "[1.10.0]");
}

Test(tree, honours_destdir_and_can_be_moved)
{
    given("DESTDIR=$PWD/stage cmake --install \"$BUILD\" --prefix /opt/x\n"
          "mv stage/opt/x '../moved here'");
    /* As a path of its own: a checkout at /src must not be found in "libsemver/src". */
    prints("find stage -type f\n"
           "source=$(printf %s \"$SOURCE\" | sed 's/[][\\.*^$+?(){}|]/\\\\&/g')\n"
           "grep -rlIE \"(^|[^[:alnum:]_.}>-]|-[IL])($source|/opt/x)\\b\" '../moved here' || true",
           "");
    serves_all_three_uses("\"$SCRATCH/moved here\"");
}

Test(tree, the_library_exports_what_it_always_has)
{
    given("readelf -d \"$(libdir)/libsemver.so\" | grep -qF 'soname: [libsemver.so.1]'");
    prints("nm -D --defined-only \"$(libdir)/libsemver.so\" | cut -d' ' -f3 |\n"
           "    diff - \"$SOURCE/tests/install/exports\"",
           "");
    prints("nm -g --defined-only \"$(libdir)/libsemver.a\" |\n"
           "    awk 'NF == 3 && $3 !~ /^(__odr_asan.)?semver_/'",
           "");
    prints("readelf -d \"$PREFIX/bin/semver\" | grep -c git2 || true", "0");
}

Test(tree, c_and_cxx_link_by_pkg_config)
{
    write_file("main.c", program);
    prints("export PKG_CONFIG_PATH=$(libdir)/pkgconfig\n"
           "for compiler in 'cc -std=c99' 'c++ -x c++'; do\n"
           "    set -- $compiler " FLAGS " \\\n"
           "        -Wall -Wextra -Wpedantic -Werror main.c $(pkg-config --cflags libsemver)\n"
           "    \"$@\" $(pkg-config --libs libsemver)\n"
           "    LD_LIBRARY_PATH=$(libdir) ./a.out\n"
           "    \"$@\" -Wl,-Bstatic $(pkg-config --static --libs libsemver) -Wl,-Bdynamic\n"
           "    ./a.out\n"
           "done",
           "9.1.0\n9.1.0\n9.1.0\n9.1.0");
}

Test(tree, c_and_cxx_link_by_target)
{
    write_file("main.c", program);
    write_file("main.cpp", program);
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.24)\n"
               "project(a C CXX)\n"
               "find_package(SemVer REQUIRED)\n"
               "foreach(language c cpp)\n"
               "  foreach(library semver semver_static)\n"
               "    add_executable(use-${language}-${library} main.${language})\n"
               "    target_link_libraries(use-${language}-${library} SemVer::${library})\n"
               "  endforeach()\n"
               "endforeach()\n");
    given("CFLAGS=" FLAGS " CXXFLAGS=" FLAGS " configure\n"
          "cmake --build build");
    prints("for use in build/use-*; do\n"
           "    echo $($use; readelf -d $use | grep -c libsemver)\n"
           "done | xargs",
           "9.1.0 1 9.1.0 0 9.1.0 1 9.1.0 0");
}

Test(tree, slow_the_debian_package)
{
    skip_unless("command -v dpkg-shlibdeps && command -v file");
    given("mkdir build\n"
          "cp \"$BUILD/CPackConfig.cmake\" build\n"
          "from_the_manual package.sh\n"
          "sudo() { dpkg-deb -x \"$3\" root; }\n"
          ". ./package.sh 2>log\n"
          "grep -i warning log && exit 1\n"
          "dpkg-deb -I build/*.deb shlibs | grep -q '^libsemver 1 git-semver '\n"
          "tar tf build/git-semver-*.tar.gz | grep -q '/bin/semver$'");
    given("for needed in 'git (' libgit2- libc6; do\n"
          "    dpkg-deb -f build/*.deb Depends | grep -qF \"$needed\"\n"
          "done");
    /* Debian's node-semver owns these two. */
    given("test ! -e root/usr/bin/semver\n"
          "test -z \"$(find root -name 'semver.1*')\"");
    prints("root/usr/bin/semver-cli -i minor 1.2.3\n"
           "cd root\n"
           "find . -name '*.1.gz' | sort",
           "1.3.0\n./usr/share/man/man1/git-semver.1.gz\n./usr/share/man/man1/semver-cli.1.gz");
    serves_all_three_uses("$SCRATCH/work/root/usr");
}

/* The files of the checkout as they are now, committed or not. */
static void given_remote(void)
{
    given("mkdir ../remote\n"
          "tar c -C \"$SOURCE\" --exclude='./build*' --exclude=./.git . | tar x -C ../remote\n"
          "cd ../remote\n"
          "git init -q\n"
          "git add .\n"
          "commit all");
}

Test(tree, slow_from_a_clone_with_its_own_version_and_without_criterion)
{
    given_remote();
    given("cd ../remote\n"
          "tag v7.1.0\n"
          "commit more\n"
          "cd ../work\n"
          "git clone -q \"file://$SCRATCH/remote\" clone\n"
          "cd clone\n"
          "mkdir build\n"
          "printf 'CMAKE_%s\\n' BUILD_TYPE:STRING=None INSTALL_LIBDIR:PATH=lib64 \\\n"
          "    \"INSTALL_PREFIX:PATH=$SCRATCH/to\" >build/CMakeCache.txt\n"
          "from_the_manual install.sh\n"
          "sudo() { [ \"$1\" = apt-get ] || \"$@\"; }\n"
          ". ./install.sh\n"
          "grep CRITERION_ build/CMakeCache.txt && exit 1\n"
          "cd ..\n"
          "rm -rf clone ../remote\n"
          "test -e ../to/lib64/libsemver.so.1");
    prints("for program in git-semver semver; do ../to/bin/$program --version; done | mask_ids",
           "git-semver 7.1.1-0.dev.1+gID\nsemver 7.1.1-0.dev.1+gID");
    serves_all_three_uses("$SCRATCH/to");
}

/* The headers of libgit2's main branch differ from the installed ones in these two ways. */
Test(tree, compiles_against_the_coming_libgit2)
{
    given("cp -RL \"$(pkg-config --variable=includedir libgit2)\"/git2* .\n"
          "grep -q GIT_OID_SHA1 git2/oid.h ||\n"
          "    sed -i '/^typedef struct git_oid {/i enum { GIT_OID_SHA1 = 1 };' git2/oid.h\n"
          "sed -i 's/^typedef struct git_oid {/& unsigned char type;/' git2/oid.h\n"
          "sed -i 's/git_odb_backend_pack(/earlier_backend_pack(/' git2/odb_backend.h\n"
          "echo 'int git_odb_backend_pack(git_odb_backend **, const char *, const void *);' \\\n"
          "    >>git2/odb_backend.h\n"
          "cmake -S \"$SOURCE\" -B build -G Ninja -DBUILD_TESTING=OFF -DSEMVER_WERROR=ON \\\n"
          "    -DCMAKE_C_FLAGS=-I$PWD\n"
          "ninja -C build \"$(ninja -C build -t targets all | grep -o '.*/backend_libgit2.c.o')\"\n"
          "grep -q LIBGIT2_OID_HAS_TYPE build/build.ninja\n"
          "grep -q LIBGIT2_PACK_TAKES_OPTIONS build/build.ninja");
}

Test(tree, slow_run_builds_once_and_then_is_quiet)
{
    given_remote();
    given("git init -q\n"
          "release v1.9.3 v1.10.0");
    answers("PATH=${PATH#*:}\n"
            "CMAKE_BUILD_TYPE=None ../remote/run next minor",
            0, "v1.11.0", "building in");
    prints("PATH=${PATH#*:}\n"
           "../remote/run next major",
           "v2.0.0");
    refuses("mkdir ../tools\n"
            "for tool in dirname readlink find id git cc make cmake; do\n"
            "    ln -s \"$(command -v $tool)\" ../tools\n"
            "done\n"
            "touch ../remote/hooks/shim.in\n"
            "PATH=$SCRATCH/tools ../remote/run next",
            128, "are missing:", "pkgconf libgit2-dev libdw-dev", "!cmake");
}

Test(tree, only_the_dumper_needs_elfutils)
{
    prints("ldd \"$PREFIX/bin/git-semver\" | grep -c -e libdw -e libelf || true", "0");
    prints("mkdir modules\n"
           "PKG_CONFIG_LIBDIR=$PWD/modules cmake -S \"$SOURCE\" -B build \\\n"
           "    -DSEMVER_WITH_LIBGIT2=OFF |\n"
           "    grep -c 'abi dump. is left out'",
           "1");
}

Test(tree, slow_without_libgit2_and_elfutils)
{
    given("mkdir modules\n"
          "PKG_CONFIG_LIBDIR=$PWD/modules cmake -S \"$SOURCE\" -B build -G Ninja \\\n"
          "    -DSEMVER_WITH_LIBGIT2=OFF -DSEMVER_WERROR=ON -DCMAKE_BUILD_TYPE=None\n"
          "cmake --build build\n"
          "cmake --install build --prefix ../to");
    prints("ldd ../to/bin/git-semver | grep -c git2 || true", "0");
    serves_all_three_uses("$SCRATCH/to");
}
