"""usage: examples.py PAGE. Runs the commands in the page's `console` blocks, and reports each whose
output or exit status is not the one that the page gives. Exits with 1 if there is such a command.

Comments in the page steer it:

    <!-- file: NAME -->       saves the next block as the file NAME
    <!-- given: COMMAND -->   runs a command that the reader does not see
    <!-- exit: 1 0 -->        the exit status of each command in the next block; without it, all are 0

In the output, `...` stands for anything, and an abbreviated commit name for any other.
"""
import os
import re
import subprocess
import sys

PART = r"<!-- given: (.*?) -->|(?:<!-- file: (\S+) -->\n|<!-- exit: ([\d ]+) -->\n)?```(\w*)\n(.*?)```"


def run(command):
    script = f'. "$SOURCE/tests/support/functions.sh"; export CMAKE_PREFIX_PATH="$PREFIX"\n{command}'
    return subprocess.run(["bash", "-o", "pipefail", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def pattern(shown):
    pieces = (r"\s+".join(map(re.escape, piece.split())) for piece in shown.split("..."))
    return r"\s*" + re.sub(r"(?<![0-9a-f])(?=[0-9a-f]*\d)[0-9a-f]{7}(?:[0-9a-f]{5})?(?![0-9a-f])", "[0-9a-f]+", ".*".join(pieces)) + r"\s*"


def check_command(command, shown, status):
    result = run(command)
    if result.returncode != status:
        yield f"$ {command}\nexits with {result.returncode}, not {status}\n{result.stdout}"
    elif not re.fullmatch(pattern(shown), result.stdout, re.S):
        yield f"$ {command}\nprints something else:\n{result.stdout}"


def check_page(text):
    for given, name, statuses, language, block in re.findall(PART, text, re.S):
        if given:
            yield from check_command(given, "...", 0)
        elif name:
            with open(name, "w") as file:
                file.write(block)
        elif language == "console":
            examples = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)
            statuses = statuses.split() or [0] * len(examples)
            if len(statuses) != len(examples):
                yield f"{len(statuses)} exit statuses for {len(examples)} commands:\n{block}"
            for (command, shown), status in zip(examples, statuses):
                yield from check_command(command, shown, int(status))


with open(sys.argv[1]) as page:
    text = page.read()
os.mkdir("project")
os.chdir("project")
errors = list(check_page(text))
for error in errors:
    print(f"{sys.argv[1]}: {error.rstrip()}")
sys.exit(bool(errors))
