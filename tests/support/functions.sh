# Shell functions for the tests' commands. shell.c sources this file before each command.
# shellcheck shell=sh
set -e

# python3 ARGUMENT...: runs the interpreter that with-installation found.
python3() {
    command "${PYTHON:-python3}" "$@"
}

# commit MESSAGE...: makes an empty commit for each message.
commit() {
    for message; do
        git commit -q --allow-empty --allow-empty-message --cleanup=verbatim -m "$message"
    done
}

# change FILE MESSAGE: appends the message to the file, and commits that.
change() {
    mkdir -p "$(dirname "$1")"
    echo "$2" >>"$1"
    git add "$1"
    commit "$2"
}

# tag NAME [TARGET]: makes an annotated tag.
tag() {
    git tag -m "$1" "$@"
}

# release NAME...: makes an empty commit and an annotated tag for each name.
release() {
    for name; do
        commit "chore: prepare $name"
        tag "$name"
    done
}

# merge BRANCH...: makes a merge commit, even where git could fast-forward.
merge() {
    git merge -q --no-ff --no-edit "$@"
}

# revert COMMIT...: reverts each, with git's default message.
revert() {
    git revert --no-edit "$@" >/dev/null
}

# git_flow: tags v1.0.0 and v1.1.0 on main, which merged a feature from develop. HEAD is develop, with a
# fix since.
git_flow() {
    release v1.0.0
    git switch -qc develop
    commit 'feat: a'
    git switch -q main
    merge develop
    tag v1.1.0
    git switch -q develop
    commit 'fix: b'
}

# raw_object TYPE: stores standard input as an object, however malformed, and prints its id.
raw_object() {
    git hash-object -t "$1" -w --literally --stdin
}

# delete_object OBJECT: deletes a loose object.
delete_object() {
    rm -f ".git/objects/$(git rev-parse "$1" | sed 's|..|&/|')"
}

# json EXPRESSION: prints a Python expression over `j`, the JSON on standard input, read strictly.
json() {
    python3 -Sc "import json, sys; j = json.loads(sys.stdin.buffer.read().decode('utf-8')); print($1)"
}

# mask_ids: copies standard input, with ID for each abbreviated commit name.
mask_ids() {
    sed -E 's/[0-9a-f]{7}/ID/g'
}

# on_terminal COMMAND: runs a shell command with a terminal for its output.
on_terminal() {
    TERM=xterm python3 -Sc 'import pty, sys; pty.spawn(["sh", "-c", sys.argv[1]])' "$1"
}

# from_the_manual NAME: writes the file NAME, as a page of the manual shows it.
from_the_manual() {
    sed -n "/^<!-- file: $1 -->/,/^\`\`\`\$/p" "$SOURCE"/docs/*.md | sed '1,2d; $d' >"$1"
    test -s "$1"
}

# signing_key: creates the SSH key ~/key, and configures the repository to sign with it.
signing_key() {
    ssh-keygen -q -t ed25519 -N '' -f "$HOME/key"
    git config gpg.format ssh
    git config user.signingKey "$HOME/key"
}

# package NAME VERSION: installs a config package in "$SCRATCH/NAME VERSION", where `configure` finds
# it. Loading it prints "loading NAME VERSION".
package() {
    directory="$SCRATCH/$1 $2/lib/cmake/$1"
    mkdir -p "$directory"
    echo "message(\"loading $1 $2\")" >"$directory/$1Config.cmake"
    # It claims to be whatever is asked for, as careless version files do.
    printf 'set(PACKAGE_VERSION "%s")\nset(PACKAGE_VERSION_%s TRUE)\nset(PACKAGE_VERSION_%s TRUE)\n' \
        "$2" COMPATIBLE EXACT >"$directory/$1ConfigVersion.cmake"
    printf ';%s' "$SCRATCH/$1 $2" >>"$SCRATCH/prefixes"
}

# cps NAME VERSION: like `package`, but installs a CPS package, which has the target NAME::NAME.
cps() {
    directory="$SCRATCH/$1 $2/lib/cps/$1"
    mkdir -p "$directory"
    printf '{"cps_version": "0.14.0", "name": "%s", "version": "%s", "compat_version": "%s",
        "cps_path": "@prefix@/lib/cps/%s", "components": {"%s": {"type": "interface"}}}\n' \
        "$1" "$2" "${2%%.*}.0.0" "$1" "$1" >"$directory/$1.cps"
    printf ';%s' "$SCRATCH/$1 $2" >>"$SCRATCH/prefixes"
}

# upstream NAME VERSION...: creates a CMake project in the repository ../NAME, with a tag for each version.
upstream() (
    project=$1
    shift
    git init -q "$SCRATCH/$project"
    cd "$SCRATCH/$project"
    for version; do
        echo "project($project VERSION ${version%%-*} LANGUAGES NONE)" >CMakeLists.txt
        git add .
        release "v$version"
    done
)

# publish NAME TAG [CODE]: tags a release in the repository ../NAME. Its CMakeLists.txt prints
# "adding NAME TAG", and then runs the code.
publish() (
    git init -q "$SCRATCH/$1"
    cd "$SCRATCH/$1"
    printf 'cmake_minimum_required(VERSION 3.24)\nproject(%s LANGUAGES NONE)\n' "$1" >CMakeLists.txt
    printf 'find_package(SemVer)\nmessage([[adding %s %s]])\n%s\n' "$1" "$2" "${3-}" >>CMakeLists.txt
    git add .
    release "$2"
)

# publish_locked NAME TAG CODE: like `publish`, but also commits the semver.lock that the code writes.
publish_locked() (
    publish "$@"
    cd "$SCRATCH/$1"
    configure --log-level=ERROR >/dev/null 2>&1
    rm -rf build
    git add semver.lock
    commit 'chore: lock'
    tag "$2" -f >/dev/null
)

# locked NAME FIELD: prints a field of that package's entry in semver.lock.
locked() {
    json "j['packages']['$1']['$2']" <semver.lock
}

# configure [OPTION...]: configures the current directory into ./build. CMAKE_PREFIX_PATH has $PREFIX
# and the packages that `package` and `cps` installed.
configure() {
    cmake -S . -B build "-DCMAKE_PREFIX_PATH=$PREFIX$(cat "$SCRATCH/prefixes" 2>/dev/null)" "$@"
}

# configure_afresh [OPTION...]: like `configure`, but deletes ./build first.
configure_afresh() {
    rm -rf build
    configure "$@"
}

# set_both KEY VALUE: adds a value to semver.KEY, in this repository and in ../origin.
set_both() {
    git config --add "semver.$1" "$2"
    git -C ../origin config --add "semver.$1" "$2"
}

# libdir: prints the directory of the installed libsemver.
libdir() {
    dirname "$(find "$PREFIX" -name libsemver.so)"
}

# released COMMAND...: runs a command with the programs of an earlier release first on PATH.
released() {
    PATH="${RELEASED:?}/bin:$PATH" "$@"
}

# print_state: prints all that a release may change: the refs, index, files and lock files of this
# repository, and the refs of ../origin.
print_state() {
    git show-ref --head
    git symbolic-ref -q HEAD || true
    git -c advice.sparseIndexExpanded=false ls-files --stage
    find . -name .git -prune -o -printf '%p %m\n' -type f -exec cksum {} + | sort
    find .git -maxdepth 1 -name 'semver-*' -o -name '*.lock'
    test ! -d ../origin || git -C ../origin for-each-ref
}

# save_state: saves the output of print_state in ../state.
save_state() {
    print_state >../state
}

# state_is_unchanged: fails, and prints the difference, if anything has changed since save_state.
state_is_unchanged() {
    git diff-files --quiet
    print_state | diff ../state -
}

# in_own_group COMMAND...: runs the command in a new process group, as an interactive shell would.
# Prints its exit status, or the negated number of the signal that ended it.
in_own_group() {
    python3 -Sc 'import signal, subprocess, sys
signal.signal(signal.SIGINT, signal.SIG_DFL)
print(subprocess.call(sys.argv[1:], start_new_session=True))' "$@"
}
