# Functions that install missing packages and build. ./run and the scripts of tests/ and .ci/ source
# this file, with $top set to the checkout. All messages go to standard error.
# shellcheck shell=sh

missing=

# need PACKAGE COMMAND...: the Debian package is missing unless the command succeeds.
need() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 </dev/null || missing="$missing $package"
}

has_header() {
    echo "#include <$1>" | cc -E -x c -
}

has_module() {
    pkg-config --exists "$1"
}

need_for_build() {
    need git command -v git
    need gcc command -v cc
    need libc6-dev has_header stdio.h
    need make command -v make
    need cmake command -v cmake
    need pkgconf pkg-config --version
    need libgit2-dev has_module libgit2
    need libdw-dev has_module libdw
}

install_missing() {
    [ -n "$missing" ] || return 0
    as_root=
    [ "$(id -u)" -eq 0 ] || as_root=sudo
    if ! command -v apt-get >/dev/null || ! command -v ${as_root:-true} >/dev/null; then
        echo "error: these packages, by their Debian names, are missing:$missing" >&2
        echo "hint: install them, and run this again" >&2
        exit 128
    fi
    echo "installing:$missing" >&2
    # shellcheck disable=SC2086 # both are lists of words
    if ! $as_root apt-get update -qq </dev/null >&2 ||
        ! $as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qq --no-install-recommends $missing </dev/null >&2; then
        echo "error: cannot install:$missing" >&2
        exit 128
    fi
    missing=
}

# build DIRECTORY TARGET [CMAKE OPTION...]: configures and builds, and shows the log only on failure.
build() {
    directory=$1
    target=$2
    shift 2
    echo "building in $directory" >&2
    mkdir -p "$directory" || exit 128
    # Ninja keeps all processors busy across targets. A directory that exists keeps its generator.
    generator=${CMAKE_GENERATOR:-$(command -v ninja >/dev/null && echo Ninja || echo Unix Makefiles)}
    if ! { CMAKE_GENERATOR=$generator cmake -S "${top:?}" -B "$directory" "$@" &&
        cmake --build "$directory" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)"; } \
        </dev/null >"$directory/build.log" 2>&1; then
        cat "$directory/build.log" >&2
        echo "error: the build failed" >&2
        exit 128
    fi
}
