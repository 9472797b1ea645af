"""usage: complete.py SHELL LINE. Prints what the shell offers when Tab is pressed after the line."""
import os
import pty
import subprocess
import sys

shell, line = sys.argv[1:]
share = os.environ["PREFIX"] + "/share"
os.environ["XDG_DATA_DIRS"] = share + ":/usr/share"

# Bash and zsh complete only on a terminal. In each, the step that shows the matches saves them.
SETUP = {
    "bash": """. /usr/share/bash-completion/bash_completion; _completion_loader git
[[ $LINE == "git config"* ]] && _completion_loader git-semver
save() { __git_wrap__git_main; printf '%s\\n' "${COMPREPLY[@]}" >>offers; COMPREPLY=(); }; complete -F save git""",
    "zsh": f"""fpath=({share}/zsh/site-functions $fpath); autoload -U compinit; compinit -u -D
compadd() {{ local -a found; if (( ${{@[(I)-[ODA]]}} )); then builtin compadd "$@"; else
builtin compadd -O found "$@"; print -l -- $found >>offers; (( $#found )); fi }}""",
}

if shell == "fish":
    offers = subprocess.run(["fish", "-c", "complete -C $argv[1]", line], capture_output=True, text=True, check=True).stdout
else:
    with open("setup", "w") as setup, open("offers", "w"):
        setup.write(SETUP[shell])
    pid, terminal = pty.fork()
    if not pid:
        os.execvpe(shell, [shell, "--norc" if shell == "bash" else "-f", "-i"], {**os.environ, "TERM": "xterm", "LINE": line})
    os.write(terminal, b". ./setup; echo ready$?\n")
    seen = b""
    while b"ready0" not in seen:
        seen += os.read(terminal, 4096)
    os.write(terminal, f"{line}\t\x01\x0bexit\n".encode())
    try:
        while os.read(terminal, 4096):
            pass
    except OSError:
        pass
    offers = open("offers").read()
print(*{offer.split()[0].rstrip("=") for offer in offers.splitlines() if offer.strip()}, sep="\n")
