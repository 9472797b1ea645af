/* -h is the source for commands and options. The man pages and completions are held to it. */
#include "support/shell.h"

REPOSITORY_SUITE(help);

#define WORDS                                                                                      \
    "commands() { git semver -h | sed -n '/^Commands/,$s/^    \\([a-z]*\\) .*/\\1/p' | sort; }\n"  \
    "options() { git semver $1 -h | grep -E '^    -' | grep -oE -e '--[a-z-]+' | sort; }\n"        \
    "page() { MANWIDTH=500 MANPATH=$PREFIX/share/man man \"$@\"; }\n"

Test(help, every_command_has_its_own)
{
    prints(WORDS "cd /\n"
                 "for command in $(commands); do\n"
                 "    git semver $command -h | grep \"^usage: git semver $command\"\n"
                 "done | wc -l",
           "14");
}

Test(help, groups_the_commands_by_task_within_80_columns)
{
    prints("git semver -h | sed -n '/^  release$/,/^$/p' | awk '/^    /{print $1}' | xargs",
           "next check changelog tag release");
    prints(WORDS
           "{ semver -h; for command in '' $(commands); do git semver $command -h; done; } |\n"
           "    awk 'length > 80'",
           "");
}

/* The keys with a placeholder are no words to complete, so they are named here. */
Test(help, the_man_page_and_the_reference_have_every_setting_and_rule)
{
    skip_unless("man --version");
    given(WORDS "page git-semver >page\n"
                "git semver complete settings | cut -d. -f2- >all\n"
                "sed -n 's/^rule\\.//p' all | sort >rules\n"
                "printf '%s\\n' 'type.<type>.level' 'type.<type>.section' 'commit.<id>.level' \\\n"
                "    'rule.<rule>' $(grep -v '^rule' all) | sort >keys");
    prints("sed -n '/^CONFIGURATION/,/^RULES/s/^ \\{7\\}semver\\.\\([^ ]*\\).*/\\1/p' page |\n"
           "    sort | diff - keys\n"
           "sed -n '/^RULES/,/^ENVIRONMENT/s/^ \\{7\\}\\([a-z]*\\) (.*/\\1/p' page | sort |\n"
           "    diff - rules",
           "");
    prints("first_column() {\n"
           "    sed -n \"/^## $2/,/^## /p\" \"$SOURCE/docs/$1\" | grep '^| `' | cut -d'|' -f2\n"
           "}\n"
           "words() { tr -d '` ' | tr , '\\n' | grep -vxF semver. | sort; }\n"
           "first_column settings.md 'git semver' | words | diff - keys\n"
           "first_column guarding.md 'The rules' | words | diff - rules",
           "");
}

/* A completion that took an option's value for an operand would offer the wrong words after it. */
Test(help, the_completions_know_which_options_take_a_value)
{
    prints(WORDS "for command in $(commands); do git semver $command -h; done |\n"
                 "    sed -nE 's/^    (-., )?(--[a-z-]+) <.*/\\2/p' | sort -u >valued\n"
                 "test -s valued\n"
                 "for file in \"$SOURCE\"/git-semver/completion/*; do\n"
                 "    grep -m1 -A1 -e '--preid.*--build' \"$file\" | grep -oE -e '--[a-z-]+' |\n"
                 "        sort -u | diff - valued\n"
                 "done",
           "");
}

Test(help, the_man_page_has_each_command_with_just_its_options)
{
    skip_unless("man --version");
    prints(WORDS "MANWIDTH=500 MANPATH=$PREFIX/share/man git semver --help >page\n"
                 "for command in $(commands); do options $command >expected\n"
                 "  grep \"^ *git semver $command \\[\\|^ *git semver $command (\" page |\n"
                 "      grep -oE -e '--[a-z-]+' | sort -u | diff - expected\n"
                 "  for option in $(cat expected); do\n"
                 "      sed -n '/^OPTIONS/,$p' page | grep -qE -e \"^ {7}(-., )?$option\" ||\n"
                 "          echo $option\n"
                 "  done\n"
                 "done",
           "");
}

Test(help, the_other_man_pages_are_complete)
{
    skip_unless("man --version");
    prints(WORDS "page 1 semver >page\n"
                 "{ semver -h | grep -oE -e '--[a-z-]+'; semver -h |\n"
                 "    sed -n 's/^    \\([a-z][a-z ]*\\) [<[].*/\\1/p'; } |\n"
                 "while read -r word; do grep -qF -e \"$word\" page || echo \"$word\"; done",
           "");
    prints(WORDS "page 3 libsemver >page\n"
                 "while read -r name; do\n"
                 "    grep -qw $name page || echo $name\n"
                 "done <\"$SOURCE/tests/install/exports\"",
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

    given("release v1.0.0 v1.1.0\n"
          "git branch topic\n"
          "git remote add upstream ../upstream\n"
          "git config -f .gitsemver semver.lib.prefix lib/v");
    prints(format("%scommands >expected\n"
                  "complete 'git semver ' | diff - expected\n"
                  "for command in '' $(commands); do\n"
                  "    options $command >expected\n"
                  "    complete \"git semver $command --\" | grep -vxe --help -e --sort |\n"
                  "        diff - expected\n"
                  "done",
                  words),
           "");
    prints(format("%scomplete 'git semver next ' | xargs", words),
           "auto major minor patch premajor preminor prepatch prerelease release");
    prints(format("%scomplete 'git semver --prefix v tag m' | xargs\n"
                  "complete 'git semver diff v1.0.0 v' | xargs",
                  words),
           "major minor\nv1.0.0 v1.1.0");
    prints(format("%scomplete 'git semver hook ' | xargs\n"
                  "complete 'git semver hook install ' | xargs",
                  words),
           "install status uninstall\ncommit-msg pre-push pre-receive");
    prints(format("%scomplete 'git semver next --rev to'\n"
                  "complete 'git semver next --component '",
                  words),
           "topic\nlib");
    prints(format("%scomplete 'git semver release --push=u' | sed 's/.*=//'", words), "upstream");
    prints(format("%scomplete 'git config semver.rule.a' | grep -F semver.rule.a | xargs", words),
           "semver.rule.abi semver.rule.annotated semver.rule.api");
}

Test(help, slow_bash)
{
    skip_unless("test -e /usr/share/bash-completion/bash_completion");
    completes("bash");
}

Test(help, slow_zsh)
{
    skip_unless("command -v zsh");
    completes("zsh");
}

Test(help, slow_fish)
{
    skip_unless("command -v fish");
    completes("fish");
}
