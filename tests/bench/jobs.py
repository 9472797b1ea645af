"""Times each job beside its peer, having checked its answer, and prints a Markdown table."""
import os
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import inputs
from measure import HEADING, alone, check, compare, medians, note_growth, print_growth, row, run, skipped

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1])
NPM_PROGRAMS = BUILD / "node_modules"
DESCRIBE = ["git", "describe", "--tags"]
LOG = ["git", "log", "--all", "--format=%s"]
REAL_PACKAGES = ("ZLIB OpenSSL CURL Python3 PkgConfig Git Perl BZip2 LibLZMA EXPAT LibXml2 PNG JPEG TIFF "
                 "Freetype Fontconfig SQLite3 LibArchive GIF fmt").split()


def library():
    inputs.write_lines(SCRATCH / "versions", inputs.version, 200_000)
    inputs.write_lines(SCRATCH / "ranges", inputs.version_range, 1000)
    if not shutil.which("cargo"):
        return skipped("The library", "cargo")
    shutil.copytree(HERE / "rust", BUILD / "rust", dirs_exist_ok=True)
    run(["cargo", "build", "--offline", "--release", "--manifest-path", BUILD / "rust/Cargo.toml",
         "--config", "source.crates-io.replace-with='debian'",
         "--config", "source.debian.directory='/usr/share/cargo/registry'"])
    programs = (BUILD / "tests/bench-micro", BUILD / "rust/target/release/peer")
    # On one processor: those of a virtual machine can differ by half for minutes.
    pinned = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
    runs = [[[line.split() for line in run([*pinned, program, SCRATCH / "versions", SCRATCH / "ranges"]).splitlines()]
             for program in programs] for _ in range(15)]
    jobs = [("Parse a version", 0.6), ("Parse a range", 1), ("Match", 0.6), ("Sort 200,000 versions, each", 1 / 3)]
    for index, (job, target) in enumerate(jobs):
        if runs[0][0][index][2] != runs[0][1][index][2]:
            sys.exit(f"{job}: our answers and the crate's differ")
        ours, theirs = (statistics.median(float(each[side][index][1]) for each in runs) for side in (0, 1))
        row(job, ours, "Rust `semver`", theirs, target, "ns")


def command():
    def precedence(text):
        numbers, _, tag = text.partition("-")
        word, _, count = tag.partition(".")
        return [*map(int, numbers.split(".")), not tag, word, int(count or 0)]

    def listed(count):
        lines = SCRATCH / f"lines-{count}"
        inputs.write_lines(lines, inputs.version, count)
        return {"answer": "\n".join(sorted(lines.read_text().split(), key=precedence)), "stdin": lines}

    job = "`semver -`, 1,000,000 lines"
    note_growth(job, alone(["semver", "-"], **listed(100_000)),
                compare(job, ["semver", "-"], peer=["sort", "-V"], target=0.2, memory=100, **listed(1_000_000)))

    words = ["-r", "^1", "1.2.3"]
    check(["semver", *words], "1.2.3")
    if not (NPM_PROGRAMS / "semver").exists():
        return skipped("`semver -r '^1' 1.2.3`", "npm")
    ours, theirs = medians(["semver", *words], [NPM_PROGRAMS / ".bin/semver", *words])
    row("`semver -r '^1' 1.2.3`", ours, "npm's command", theirs, 1 / 50)


def history_jobs(commits, merges):
    """Each job as: name, command, answer, peer, target, input, most memory, most page faults."""
    repository = SCRATCH / f"history-{commits}-{merges}"
    tags = inputs.write_history(repository, commits, merges)
    os.chdir(repository)
    following = f"v1.{int(tags[-1].split('.')[1]) + 1}.0"
    old = tags[len(tags) // 2]
    head = run(["git", "rev-parse", "HEAD"]).strip()
    push = SCRATCH / "push"
    push.write_text(f"HEAD {head} refs/tags/{following} {'0' * 40}\n")
    run(["git", "semver", "hook", "install"])

    def every_release(notes):
        listed = run(["git", "log", "--format=%s", "-E", "--grep=^(feat|fix|docs)", tags[-1]]).count("\n")
        return re.findall(r"^## (\S+)", notes, re.M) == tags[::-1] and notes.count("\n- ") == listed

    return [
        ("`next minor`", ["git", "semver", "next", "minor"], following, DESCRIBE, 0.3, None, 50, None),
        ("`next`", ["git", "semver", "next"], following, DESCRIBE, 0.3, None, 50, None),
        ("`current --rev`, halfway back", ["git", "semver", "current", "--rev", old], old, ["git", "tag", "--merged", old], 1, None, None, None),
        ("`audit`", ["git", "semver", "audit"], "", LOG, 2, None, 200, None),
        ("`changelog --full`", ["git", "semver", "changelog", "--full"], every_release, ["git", "log"], 2, None, 300, None),
        ("pre-push of one tag", [".git/hooks/pre-push", "origin", "url"], "", DESCRIBE, 0.5, push, None, None),
    ]


def large_histories():
    smaller = [alone(ours, answer, stdin) for _, ours, answer, _, _, stdin, *_ in history_jobs(20_000, False)]
    for merges in (False, True):
        for (job, *details), small in zip(history_jobs(200_000, merges), smaller):
            job = f"{job}, 200,000 commits{' with merges' * merges}"
            large = compare(job, *details)
            if not merges:
                note_growth(job, small, large)


def small_history():
    cliff = next(NPM_PROGRAMS.glob("git-cliff-*/bin/git-cliff"), None)
    job, ours, answer, *_ = history_jobs(200, False)[1]
    compare(f"{job}, 200 commits", ours, answer, DESCRIBE, 5.5)
    if not cliff:
        return skipped(f"{job}, 200 commits", "git-cliff")
    mine, cliffs = medians(ours, [cliff, "--bumped-version"])
    row(f"{job}, 200 commits", mine, "git-cliff", cliffs, 0.5)


def describe_and_audit(repository, tag):
    """The two jobs in that repository, as: name, command, answer, peer."""
    os.chdir(repository)
    distance = run(["git", "rev-list", "--count", f"{tag}..HEAD"]).strip()
    return [("`describe`", ["git", "semver", "describe", "--format", "%(tag) %(distance)"], f"{tag} {distance}", DESCRIBE),
            ("`audit`", ["git", "semver", "audit"], "", LOG)]


def grow(name, repositories, targets):
    """`repositories` are a small one and a large one, each with its last tag."""
    smaller = [alone(ours, answer) for _, ours, answer, _ in describe_and_audit(*repositories[0])]
    for (job, *details), small, target in zip(describe_and_audit(*repositories[1]), smaller, targets):
        note_growth(f"{job}, {name}", small, compare(f"{job}, {name}", *details, target))


def shaped_history():
    paths = {SCRATCH / f"shaped-{commits}": commits for commits in (8_200, 82_000)}
    repositories = [(path, inputs.write_shaped_history(path, commits)) for path, commits in paths.items()]
    grow("a graph like git's", repositories, (1, 1.5))

    for path in paths:
        (path / ".git/objects/info/commit-graph").unlink()
    grow("the same without a commit-graph", repositories, (2, 1.5))

    run(["git", "repack", "-adfq"])
    job, *details = describe_and_audit(*repositories[1])[1]
    compare(f"{job}, the same with commits as deltas", *details, 1.5)

    (SCRATCH / "older").write_text(run(["git", "rev-parse", "v1.80.0^{}"]))
    run(["git", "commit-graph", "write", "--split", "--stdin-commits"], SCRATCH / "older")
    run(["git", "commit-graph", "write", "--split=no-merge", "--reachable"])
    job, *details = describe_and_audit(*repositories[1])[0]
    compare(f"{job}, the same with a split chain", *details, 1)


def loose_history():
    paths = {SCRATCH / f"loose-{commits}": commits for commits in (200, 2_000)}
    repositories = [(path, inputs.write_history(path, commits, True)[-1]) for path, commits in paths.items()]
    for path in paths:
        inputs.unpack(path)
    grow("2,000 loose commits", repositories, (2.5, 2))


def configure():
    empty = [f"Empty{number}" for number in range(20)]
    for name in empty:
        inputs.write_package(SCRATCH / "packages", name)
    for kind, packages, target in (("real", REAL_PACKAGES, 1.1), ("empty", empty, 1.25)):
        inputs.write_consumers(SCRATCH / kind, packages)
        gated, plain = (["cmake", "-S", SCRATCH / kind / name, "-B", SCRATCH / "configured",
                         f"-DCMAKE_PREFIX_PATH={SCRATCH / 'prefix'};{SCRATCH / 'packages'};/usr"] for name in ("gated", "plain"))
        ours, theirs = medians(gated, plain, before=lambda: shutil.rmtree(SCRATCH / "configured", ignore_errors=True))
        row(f"Configure with 20 {kind} packages", ours, "plain `find_package`", theirs, target)


def learning():
    """The look for lines left behind is timed as all of `release --dry-run`, which includes it."""
    tags = inputs.write_project(SCRATCH / "project")
    os.chdir(SCRATCH / "project")
    diffs = ["sh", "-c", f"git diff {tags[-3]} {tags[-2]} && git diff {tags[-2]} {tags[-1]}"]
    init = ["git", "semver", "init", "--dry-run"]
    release = ["git", "semver", "release", "--dry-run", "minor"]
    check(init, lambda text: text.count("versionLine = ") == 2 and "versionFile = foo.h" in text)
    run(init[:-1])
    check(release, lambda text: "+This is Foo 8.7.0" in text and "+LDFLAGS = -version-info 11:0:7" in text)
    learned, looked, theirs = medians(init, release, diffs)
    row("`init`, a project of curl's size", learned, "`git diff` of the two latest steps", theirs, 2)
    row("`release --dry-run`, the same", looked, "`git diff` of the two latest steps", theirs, 1.5)


def fetch():
    """On the system's CMake, and on CMake 4, whose FetchContent is much quicker, if `tests/run --newest` has installed that."""
    libraries = {f"Lib{number}": inputs.write_library(SCRATCH / f"Lib{number}", 1) for number in range(20)}
    inputs.write_fetchers(SCRATCH / "fetchers", SCRATCH, libraries)
    for cmake in ("cmake", *HERE.glob("../../build-newest-tools/bin/cmake")):
        version = run([cmake, "--version"]).split()[2]
        locked, plain = ([cmake, "-S", SCRATCH / "fetchers" / name, "-B", SCRATCH / f"{name}-{version}",
                          f"-DCMAKE_PREFIX_PATH={SCRATCH / 'prefix'}"] for name in ("locked", "plain"))
        for each in (locked, plain):
            check(each, lambda log: log.count("adding 1.0.0") == 20)
        ours, theirs = medians(locked, plain)
        row(f"Reconfigure with 20 locked dependencies, CMake {version}", ours, "plain FetchContent", theirs, 1.25)

    # What an update adds to a configure, beyond the one `git ls-remote` that it needs.
    inputs.write_fetchers(SCRATCH / "many", SCRATCH, {"Many": inputs.write_library(SCRATCH / "Many", 20_000)})
    again = ["cmake", "-S", SCRATCH / "many/locked", "-B", SCRATCH / "many/build", f"-DCMAKE_PREFIX_PATH={SCRATCH / 'prefix'}"]
    run(again)
    check([*again, "-DSEMVER_UPDATE=ALL"], lambda log: "Many stays at 1.199.99 " in log)
    updating, keeping, listing = medians([*again, "-DSEMVER_UPDATE=ALL"], again, ["git", "ls-remote", "--tags", f"file://{SCRATCH}/Many"])
    row("Resolving among 20,000 tags, beyond listing them", updating - keeping - listing, "`git ls-remote`", listing, 0.5)


def interface():
    library = BUILD / "libgit2/libgit2.so"
    if not library.exists():
        return skipped("`abi dump` and `abi diff`", "libgit2 with debug information")
    os.chdir(SCRATCH)
    header = next(BUILD.glob("libgit2/libgit2-*/include/git2.h"))
    dump = ["git", "semver", "abi", "dump", "--header", header, library]
    Path("old.abi").write_text(run(dump))
    Path("new.abi").write_text(run([*dump, "--", "-DGIT_DEPRECATE_HARD"]))
    check(dump, lambda text: "\nfunction git_oid_fromstr = int(struct git_oid *, const char *)\n" in text)
    ours, theirs = medians(dump, ["cc", "-c", "-x", "c", header, "-o", "plain.o"])
    row("`abi dump` of libgit2", ours, "`cc -c git2.h`", theirs, 5)

    diff = ["git", "semver", "abi", "diff", "old.abi", "new.abi"]
    check(diff, lambda text: "function giterr_last is no longer declared" in text and text.endswith("major"))
    ours, theirs = medians(diff, ["abidiff", library, library])
    row("`abi diff` of libgit2", ours, "`abidiff`", theirs, 0.2)


with tempfile.TemporaryDirectory() as folder:
    SCRATCH = Path(folder)
    run(["cmake", "--install", BUILD, "--prefix", SCRATCH / "prefix"])
    os.environ.update(PATH=f"{SCRATCH}/prefix/bin:{os.environ['PATH']}", LC_ALL="C", GIT_CONFIG_GLOBAL=os.devnull)
    print(HEADING)
    for group in (library, command, small_history, large_histories, shaped_history, loose_history, learning,
                  configure, fetch, interface):
        if group.__name__ in sys.argv[2:] or not sys.argv[2:]:
            group()
    print_growth()
