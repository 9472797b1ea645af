"""Measures commands, and prints the rows of the benchmark's tables."""
import os
import statistics
import subprocess
import sys
import tempfile
import time

HEADING = "| Job | Ours | Peer | Ratio | Target | Peak memory | Processes | Page faults |\n|" + "---|" * 8
GROWTH_TARGET = 12
GROWTH = []


def run(command, stdin=None, stdout=subprocess.PIPE):
    with open(stdin or os.devnull, "rb") as source:
        return subprocess.run(command, stdin=source, stdout=stdout, stderr=subprocess.STDOUT, text=True, check=True).stdout


def check(command, expected, stdin=None):
    """`expected` is the answer, or a function that judges it."""
    answer = run(command, stdin).strip()
    if not (expected(answer) if callable(expected) else answer == expected):
        sys.exit(f"wrong answer from {command}: {answer[:200]!r}")


def medians(*commands, stdin=None, before=lambda: None):
    """Milliseconds for each command. They take turns, so that a busy moment hits all alike."""
    times = [[] for _ in commands]
    deadline = time.monotonic() + 3
    while len(times[0]) < 7 or time.monotonic() < deadline:
        for command, samples in zip(commands, times):
            before()
            start = time.perf_counter()
            run(command, stdin, subprocess.DEVNULL)
            samples.append((time.perf_counter() - start) * 1000)
    return [statistics.median(samples) for samples in times]


def report_of(wrapper, command, stdin):
    with tempfile.NamedTemporaryFile("r") as report:
        run([*wrapper, "-o", report.name, *command], stdin, subprocess.DEVNULL)
        return report.read()


def costs(command, stdin=None):
    """Megabytes, processes and page faults, with all that it starts. For ours, without git's handing over to it."""
    if command[:2] == ["git", "semver"]:
        command = ["git-semver", *command[2:]]
    kilobytes, faults = map(int, report_of(["time", "-f", "%M %R"], command, stdin).split())
    starts = report_of(["strace", "-f", "-qq", "-z", "--seccomp-bpf", "-e", "trace=execve"], command, stdin)
    return kilobytes / 1024, starts.count("execve("), faults


def marked(text, is_met):
    return text if is_met else f"{text}, **missed**"


def limited(value, unit, limit):
    return marked(f"{value:.0f}{unit} (at most {limit})", value <= limit) if limit else f"{value:.0f}{unit}"


def row(job, ours, peer, theirs, target, unit="ms", rest=("", "", "")):
    print(f"| {job} | {ours:.1f} {unit} | {peer}, {theirs:.1f} {unit} | {ours / theirs:.3g} | "
          f"{marked(f'{target:.3g}', ours / theirs <= target)} | {' | '.join(rest)} |", flush=True)


def skipped(job, peer):
    print(f"| {job} | | skipped: no {peer} | | | | | |", flush=True)


def compare(job, command, answer, peer, target, stdin=None, memory=None, faults=None):
    """Checks and times a command, and prints its row. Returns its time and memory."""
    check(command, answer, stdin)
    ours, theirs = medians(command, peer, stdin=stdin)
    mine, peers = costs(command, stdin), costs(peer, stdin)
    row(job, ours, f"`{' '.join(peer[:4])}`", theirs, target,
        rest=(limited(mine[0], " MB", memory), f"{mine[1]}; {peers[1]}", f"{limited(mine[2], '', faults)}; {peers[2]}"))
    return ours, mine[0]


def alone(command, answer, stdin=None):
    """Its time and memory."""
    check(command, answer, stdin)
    return medians(command, stdin=stdin)[0], costs(command, stdin)[0]


def note_growth(job, small, large):
    factors = [after / before for before, after in zip(small, large)]
    GROWTH.append(f"| {job} | {' | '.join(marked(f'{each:.1f}', each <= GROWTH_TARGET) for each in factors)} |")


def print_growth():
    if GROWTH:
        print("\n| From a tenth of the size | Time grows by | Memory grows by |\n|---|---|---|", *GROWTH, sep="\n")
