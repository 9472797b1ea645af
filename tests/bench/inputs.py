"""The benchmark's inputs, all from one seed."""
import random
import subprocess


def version(rng):
    """Mostly short releases and 2% pre-releases, as in a registry."""
    numbers = ".".join(str(int(rng.expovariate(1 / mean))) for mean in (3, 7, 5))
    if rng.random() < 0.02:
        return f"{numbers}-{rng.choice(['alpha', 'beta', 'rc', 'next'])}.{rng.randrange(20)}"
    return numbers


def version_range(rng):
    """Mostly carets, in the syntax that npm and the Rust crate read alike."""
    kind = rng.choices(["^", "~", "=", ">=", "span"], [78, 9, 7, 3, 3])[0]
    low = version(rng)
    return f">={low} <{int(low.split('.')[0]) + 2}.0.0" if kind == "span" else kind + low


def write_lines(path, make, count):
    rng = random.Random(1)
    path.write_text("".join(make(rng) + "\n" for _ in range(count)))


def write_history(path, commits, merges):
    """A packed repository with an annotated tag on every tenth commit, then a fix and a feature.

    With `merges`, each release merges a branch of three commits. Returns the tags in order.
    """
    rng = random.Random(2)
    stream, tags, numbers, feature = [], [], [1, 0, 0], False

    def commit(mark, message, parents):
        stream.append(f"commit refs/heads/main\nmark :{mark}\ncommitter a <a@example.invalid> "
                      f"{1_000_000_000 + 600 * mark} +0000\ndata <<E\n{message}\nE\n")
        stream.extend(f"{word} :{parent}\n" for word, parent in zip(("from", "merge"), parents) if parent)
        stream.append(f"M 644 inline file{mark % 8}\ndata <<E\n{mark}\nE\n")

    for mark in range(1, commits + 1):
        kind = rng.choices(["feat", "fix", "docs", "chore"], [1, 30, 9, 20])[0]
        feature = feature or kind == "feat"
        parents = {7: [mark - 5], 0: [mark - 4, mark - 1]}.get(mark % 10 if merges else 1, [mark - 1])
        commit(mark, f"{kind}(core): change number {mark}\n\nWhy it was needed, in a line or two.", parents)
        if mark % 10 == 0:
            numbers = [1, numbers[1] + 1, 0] if feature else [1, numbers[1], numbers[2] + 1]
            feature = False
            tags.append("v%d.%d.%d" % tuple(numbers))
            stream.append(f"tag {tags[-1]}\nfrom :{mark}\ntagger a <a@example.invalid> "
                          f"{1_000_000_000 + 600 * mark} +0000\ndata <<E\nRelease {tags[-1]}\nE\n")
    commit(commits + 1, "fix: one more", [commits])
    commit(commits + 2, "feat: and another", [commits + 1])

    subprocess.run(["git", "init", "-q", "-b", "main", path], check=True)
    subprocess.run(["git", "-C", path, "fast-import", "--quiet"], input="".join(stream), text=True, check=True)
    for words in (["gc", "-q"], ["reset", "-q", "--hard"]):
        subprocess.run(["git", "-C", path, *words], check=True)
    return tags


def write_consumers(directory, packages):
    """Two C projects that find the same packages, plainly and through the gate."""
    for name, call in (("plain", "find_package({} REQUIRED)"), ("gated", 'semver_find_package({} ">=0.1" REQUIRED)')):
        (directory / name).mkdir(parents=True)
        lines = ["cmake_minimum_required(VERSION 3.24)", "project(a C)"]
        lines += ["find_package(SemVer REQUIRED)"] * (name == "gated") + [call.format(each) for each in packages]
        (directory / name / "CMakeLists.txt").write_text("\n".join(lines) + "\n")


def write_package(prefix, name):
    """A config package that does next to nothing, which is the worst case for the gate's share."""
    directory = prefix / "lib" / "cmake" / name
    directory.mkdir(parents=True)
    (directory / f"{name}Config.cmake").write_text(f"add_library({name}::{name} INTERFACE IMPORTED)\n")
    (directory / f"{name}ConfigVersion.cmake").write_text("set(PACKAGE_VERSION 1.2.3)\n")
