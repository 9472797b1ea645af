/* What a person at a terminal gets, and a script does not. */
#include "support/shell.h"

REPOSITORY_SUITE(terminal);

/* What a terminal of that width is sent, without colours. */
static const char *shown(int columns, const char *command)
{
    return format("on_terminal \"stty cols %d; NO_COLOR=1 %s\" | tr -d '\\r'", columns, command);
}

Test(terminal, colour_is_for_those_that_want_it)
{
    static const char *const plain[] = {
        "NO_COLOR=1 git semver current", "TERM=dumb git semver current",
        "git -c color.ui=never semver current", "git -c color.ui=false semver current",
        "git -c color.ui=always semver current 2>&1 | cat"};

    prints("on_terminal 'git -c color.ui=auto semver current' | grep -c '\033'", "2");
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++)
        prints(format("on_terminal '%s' | grep -c '^error'", plain[i]), "1");
}

Test(terminal, a_suggested_command_stays_on_one_line)
{
    given("release v1.0.0 v1.1\n"
          "git init -q --bare ../origin\n"
          "git remote add origin ../origin\n"
          "git semver audit 2>&1 | sed -n \"s/^hint: to make it 'v1.1.0': //p\" >../command");
    given(format("%s | grep -Ff ../command", shown(40, "git semver audit")));
    given("test $(wc -c <../command) -gt 100");
}

Test(terminal, long_work_shows_its_progress_and_then_clears_it)
{
    given("release v1.0.0 v1.1.0\n"
          "commit $(seq 70)");
    prints("on_terminal 'GIT_PROGRESS_DELAY=0 git semver describe' | cat -v | mask_ids",
           "^MReading commits: 64^[[K^M^[[K1.1.1-0.dev.70+gID^M");
    given("on_terminal 'GIT_PROGRESS_DELAY=0 git semver audit' | grep 'Checking tags: 0/2'\n"
          "on_terminal 'GIT_PROGRESS_DELAY=0 git semver changelog --full --rev v1.1.0' |\n"
          "    grep 'Writing the notes of releases: 0/2'");
    prints("on_terminal 'GIT_PROGRESS_DELAY=600 git semver audit'", "");
    prints("GIT_PROGRESS_DELAY=0 git semver audit", "");
}

Test(terminal, a_release_names_its_steps)
{
    given("git config semver.changelogFile NEWS.md\n"
          "release v1.0.0\n"
          "git clone -q --bare . ../origin\n"
          "git remote add origin ../origin\n"
          "commit 'fix: a'");
    prints(format("%s | grep -e ^asking -e ^committing -e ^tagging -e pushing",
                  shown(80, "git semver release --push")),
           "asking 'origin' what it has\n"
           "committing NEWS.md\n"
           "tagging v1.0.1\n"
           "pushing to 'origin'");
    given("commit 'fix: b'");
    prints(shown(80, "git semver release"), "committing NEWS.md\n"
                                            "tagging v1.0.2\n"
                                            "not pushing, since --push was not given\n"
                                            "v1.0.2");
}
