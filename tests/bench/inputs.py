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

    write_repository(path, stream)
    return tags


def write_project(path):
    """A checkout like curl's: 4,000 files, of which each of six releases changes 1,300. Returns the tags in order."""
    rng = random.Random(4)
    words = "if return data result size_t const char static void buffer length error connection timeout handle".split()

    def line():
        number = f", {rng.randrange(rng.choice([10, 1000]))}" if rng.random() < 0.3 else ""
        return f"    {rng.choice(words)} {'_'.join(rng.sample(words, 3))}({rng.choice(words)}{number});\n"

    files = {f"src/{number % 30}/{number}.c": [line() for _ in range(int(rng.expovariate(1 / 150)) + 20)]
             for number in range(4000)}
    stream, tags = [], [f"v8.{minor}.0" for minor in range(1, 7)]
    for minor, tag in enumerate(tags, 1):
        changed = {name: files[name] for name in rng.sample(sorted(files), 1300 if minor > 1 else len(files))}
        for lines in changed.values():
            for _ in range(4):
                at = rng.randrange(len(lines))
                lines[at:at + rng.randrange(7)] = [line() for _ in range(rng.randrange(9))]
        changed["README"] = [f"This is Foo {tag[1:]}\n"]
        changed["foo.h"] = [f'#define FOO_VERSION "{tag[1:]}"\n']
        changed["src/Makefile.am"] = [f"LDFLAGS = -version-info {minor + 4}:0:{minor}\n"]
        stream.append(f"commit refs/heads/main\ncommitter a <a@example.invalid> {1_000_000_000 + 5_000_000 * minor} +0000\n"
                      "data <<E\nfeat: more\nE\n")
        stream.extend(f"M 644 inline {name}\ndata <<E\n{''.join(lines)}E\n" for name, lines in changed.items())
        stream.append(f"reset refs/tags/{tag}\nfrom refs/heads/main\n")
    write_repository(path, stream)
    return tags


def write_shaped_history(path, commits):
    """A graph like git's own, packed. Returns the last tag.

    Topics fork from the last release, or now and then from any. Each minor has three candidates, its patches come
    from a maintenance line that is merged up, and a tool with a root of its own is merged at times.
    """
    rng = random.Random(3)
    stream, count = [], 0

    def commit(message, *parents):
        nonlocal count
        count += 1
        stream.append(f"reset refs/heads/main\ncommit refs/heads/main\nmark :{count}\ncommitter a <a@example.invalid> "
                      f"{1_000_000_000 + 6000 * count} +0000\ndata <<E\n{message} number {count}\n\nWhy it was needed.\nE\n")
        stream.extend(f"{word} :{parent}\n" for word, parent in zip(("from", "merge"), parents))
        return count

    def tag(name, mark):
        stream.append(f"tag {name}\nfrom :{mark}\ntagger a <a@example.invalid> {1_000_000_000 + 6000 * mark} +0000\n"
                      f"data <<E\nRelease {name}\nE\n")
        return mark

    def merge_topics(line, topics, kinds):
        for _ in range(topics):
            tip = releases[-1] if rng.random() < 0.97 else rng.choice(releases)
            for _ in range(1 + int(rng.expovariate(1 / 2.5))):
                tip = commit(f"{rng.choice(kinds)}: change", tip)
            line = commit("Merge topic", line, tip)
        return line

    main, tool = commit("feat: first"), commit("feat: tool")
    releases = [tag("v1.0.0", main)]
    while True:
        minor, maintenance = len(releases), releases[-1]
        for patch in range(1, 5):
            maintenance = tag(f"v1.{minor - 1}.{patch}", merge_topics(maintenance, 8, ["fix", "docs"]))
            tool = commit("fix: tool", tool)
            main = commit("Merge maintenance", merge_topics(main, 30, ["feat", "fix", "docs"]), maintenance)
        main = commit("Merge tool", main, tool)
        if count >= commits:
            break
        for candidate in range(3):
            main = tag(f"v1.{minor}.0-rc.{candidate}", merge_topics(main, 8, ["fix"]))
        releases.append(tag(f"v1.{minor}.0", main := commit("chore: release", main)))
    write_repository(path, stream)
    return f"v1.{minor - 1}.4"


def write_repository(path, stream):
    subprocess.run(["git", "init", "-q", "-b", "main", path], check=True)
    subprocess.run(["git", "-C", path, "fast-import", "--quiet"], input="".join(stream), text=True, check=True)
    for words in (["gc", "-q"], ["reset", "-q", "--hard"]):
        subprocess.run(["git", "-C", path, *words], check=True)


def unpack(path):
    """Leaves only loose objects, as in a repository that was never collected."""
    (path / ".git/objects/info/commit-graph").unlink()
    for pack in list(path.glob(".git/objects/pack/*.pack")):
        data = pack.read_bytes()
        for file in list(pack.parent.glob(f"{pack.stem}.*")):
            file.unlink()
        subprocess.run(["git", "-C", path, "unpack-objects", "-q"], input=data, check=True)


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


def write_library(path, tags):
    """A repository whose one commit has that many packed, annotated tags from v1.0.0 on. Returns the commit."""
    stream = ["commit refs/heads/main\nmark :1\ncommitter a <a@example.invalid> 1 +0000\ndata 0\n"
              'M 644 inline CMakeLists.txt\ndata <<E\nmessage("adding 1.0.0")\nE\n']
    stream += [f"tag v1.{number // 100}.{number % 100}\nfrom :1\ntagger a <a@example.invalid> 1 +0000\ndata 0\n"
               for number in range(tags)]
    write_repository(path, stream)
    return subprocess.run(["git", "-C", path, "rev-parse", "HEAD"], capture_output=True, text=True, check=True).stdout.strip()


def write_fetchers(directory, remotes, commits):
    """Two projects that fetch the same commits, plainly and by range."""
    calls = {"plain": "FetchContent_Declare({0} GIT_REPOSITORY {1} GIT_TAG {2})\nFetchContent_MakeAvailable({0})",
             "locked": 'semver_fetch({0} "^1" GIT_REPOSITORY {1})'}
    for name, call in calls.items():
        (directory / name).mkdir(parents=True)
        lines = ["cmake_minimum_required(VERSION 3.24...4.3)", "project(a NONE)",
                 "include(FetchContent)" if name == "plain" else "find_package(SemVer REQUIRED)"]
        lines += [call.format(each, f"file://{remotes}/{each}", commit) for each, commit in commits.items()]
        (directory / name / "CMakeLists.txt").write_text("\n".join(lines) + "\n")
