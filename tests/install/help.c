/* -h is the source for commands and options. The man pages and completions are held to it. */
#include "support/shell.h"

REPOSITORY_SUITE(help);

#define WORDS                                                                                      \
    "commands() { git semver -h | sed -n '/^Commands/,$s/^    \\([a-z]*\\) .*/\\1/p' | sort; }\n"  \
    "options() { git semver $1 -h | grep -E '^    -' | grep -oE -e '--[a-z-]+' | sort; }\n"        \
    "page() { MANWIDTH=500 MANPATH=$PREFIX/share/man man \"$@\"; }\n"

Test(help, every_command_has_its_own)
{
    prints(WORDS "cd /; for command in $(commands); do git semver $command -h | grep \"^usage: git "
                 "semver $command\"; done | wc -l",
           "13");
}

Test(help, the_man_page_has_each_command_with_just_its_options)
{
    skip_unless("man --version");
    prints(WORDS "MANWIDTH=500 MANPATH=$PREFIX/share/man git semver --help >page\n"
                 "for command in $(commands); do options $command >expected\n"
                 "  grep \"^ *git semver $command \\[\\|^ *git semver $command (\" page | grep -oE "
                 "-e '--[a-z-]+' | sort -u | diff - expected\n"
                 "  for option in $(cat expected); do sed -n '/^OPTIONS/,$p' page | grep -qE -e "
                 "\"^ {7}(-., )?$option\" || echo $option; done\n"
                 "done",
           "");
}

Test(help, the_other_man_pages_are_complete)
{
    skip_unless("man --version");
    prints(WORDS "page 1 semver >page; { semver -h | grep -oE -e '--[a-z-]+'; semver -h | sed -n "
                 "'s/^    \\([a-z][a-z ]*\\) [<[].*/\\1/p'; } |\n"
                 "while read -r word; do grep -qF -e \"$word\" page || echo \"$word\"; done",
           "");
    prints(WORDS "page 3 libsemver >page; while read -r name; do grep -qw $name page || echo "
                 "$name; done <\"$SOURCE/tests/install/exports\"",
           "");
    prints(WORDS
           "for name in git-semver semver libsemver; do page --warnings $name >/dev/null; done",
           "");
}

/* `complete LINE` prints what the real shell offers. Fish adds --help and --sort of its own. */
static void completes(const char *shell_name)
{
    const char *words = format(
        WORDS "complete() { python3 \"$SOURCE/tests/install/complete.py\" %s \"$1\" | sort; }\n",
        shell_name);

    given("release v1.0.0 v1.1.0; git branch topic; git config semver.lib.prefix lib/v");
    prints(format("%scommands >expected; complete 'git semver ' | diff - expected\n"
                  "for command in '' $(commands); do options $command >expected; complete \"git "
                  "semver $command --\" | grep -vxe --help -e --sort | diff - expected; done",
                  words),
           "");
    prints(format("%scomplete 'git semver next ' | xargs", words),
           "auto major minor patch premajor preminor prepatch prerelease release");
    prints(format("%scomplete 'git semver --prefix v tag m' | xargs; complete 'git semver diff "
                  "v1.0.0 v' | xargs",
                  words),
           "major minor\nv1.0.0 v1.1.0");
    prints(
        format("%scomplete 'git semver hook ' | xargs; complete 'git semver hook install ' | xargs",
               words),
        "install status uninstall\npre-push pre-receive");
    prints(format("%scomplete 'git semver next --rev to'; complete 'git semver next --component '",
                  words),
           "topic\nlib");
}

Test(help, bash)
{
    skip_unless("test -e /usr/share/bash-completion/bash_completion");
    completes("bash");
}

Test(help, zsh)
{
    skip_unless("command -v zsh");
    completes("zsh");
}

Test(help, fish)
{
    skip_unless("command -v fish");
    completes("fish");
}
