"""usage: examples.py PAGE. Runs the page's `console` blocks, and prints where the output differs.

A comment `<!-- file: NAME -->` saves the block after it, and `<!-- given: COMMAND -->` runs unseen.
In the output, `...` stands for anything, and an abbreviated commit name for any other.
"""
import os
import re
import subprocess
import sys

os.mkdir("project")
os.chdir("project")


def run(command):
    script = f'. "$SOURCE/tests/support/words.sh"; export CMAKE_PREFIX_PATH="$PREFIX"\n{command}'
    return subprocess.run(["sh", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def pattern(shown):
    pieces = (r"\s+".join(map(re.escape, piece.split())) for piece in shown.split("..."))
    return r"\s*" + re.sub(r"(?<![0-9a-f])(?=[0-9a-f]*\d)[0-9a-f]{7}(?:[0-9a-f]{5})?(?![0-9a-f])", "[0-9a-f]+", ".*".join(pieces)) + r"\s*"


with open(sys.argv[1]) as page:
    parts = re.findall(r"<!-- given: (.*?) -->|(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)```", page.read(), re.S)
for given, name, language, block in parts:
    if given and (result := run(given)).returncode:
        print(sys.argv[1], given, result.stdout)
    elif name:
        with open(name, "w") as file:
            file.write(block)
    elif language == "console":
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            printed = run(command).stdout
            if not re.fullmatch(pattern(shown), printed, re.S):
                print(f"{sys.argv[1]}: $ {command}\n{printed}")
