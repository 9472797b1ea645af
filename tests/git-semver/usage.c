#include "cli/options.h"
#include "support/shell.h"

REPOSITORY_SUITE(usage);

Test(usage, outside_a_repository)
{
    refuses("cd \"$HOME\"\n"
            "git semver next minor",
            128, "error: not a git repository", "hint:");
    answers("cd \"$HOME\"\n"
            "GIT_TRACE=1 git semver validate v1.0.0",
            0, "", "!error");
    prints("cd \"$HOME\"\n"
           "git semver validate v1.0.0\n"
           "git semver diff 1.0.0 v1.1.0",
           "minor");
    refuses("cd \"$HOME\"\n"
            "git semver validate",
            128, "not a git repository");
    refuses("PATH=$PREFIX/bin git-semver current", 128, "cannot run git");
}

Test(usage, mistakes_get_129_and_a_suggestion)
{
    refuses("git semver next minr", 129, "unknown level 'minr'", "did you mean 'minor'?");
    refuses("git semver next none", 129, "the levels are auto, major");
    refuses("git semver nxet", 129, "did you mean 'git semver next'?");
    refuses("git semver minor", 129, "did you mean 'git semver next minor'?");
    refuses("git semver frobnicate", 129, "git semver -h");
    refuses("git semver next --prefx v", 129, "did you mean '--prefix'?");
    refuses("git semver next -z", 129, "unknown option '-z'");
    refuses("git semver current --dirty", 129, "does not take '--dirty'");
    refuses("git semver --dirty", 129, "'git semver' does not take '--dirty'");
    refuses("git semver next --rev", 129, "needs a value");
    refuses("git semver next --json=yes", 129, "takes no value");
    refuses("git semver next minor major", 129, "unexpected argument 'major'");
    refuses("git semver next --preid 'r c'", 129, "bad value 'r c' for --preid");
    refuses("git semver next --build ''", 129, "it is empty");
    refuses("git semver next release --preid rc", 129, "takes no --preid");
    refuses("git semver next minor --preid \"a$(printf %01016d 0)\"", 129, "longer than the limit");
    refuses("git semver list '^1.2.'", 129,
            "invalid range '^1.2.': missing patch number\n  ^1.2.\n       ^");
    refuses("git semver current --rev nowhere", 128, "unknown revision 'nowhere'");
    refuses("git semver current --rev=--all", 128, "unknown revision '--all'");
    refuses("GIT_SEMVER_BACKEND=jgit git semver current", 128, "GIT_SEMVER_BACKEND");
    given("for prefix in 'a b' -v a..b /v a/.v 'a@{' a.lock/; do\n"
          "  git semver next --prefix=\"$prefix\" 2>&1 | grep -q 'bad prefix'; done");
}

Test(usage, options_are_read_the_same_before_and_after_the_command)
{
    given("release v1.0.0\n"
          "change f 'fix: one'");
    prints("git semver -sm hello tag -n", "v1.0.1");
    prints("git semver --preid rc next minor\n"
           "git semver minor --preid=rc next 2>/dev/null || echo $?\n"
           "git semver --preid=rc next -- minor",
           "v1.1.0-rc.0\n129\nv1.1.0-rc.0");
    prints("git semver -nmtag tag\n"
           "git semver -m list tag\n"
           "git tag -l --format='%(contents:subject)' v1.0.1",
           "v1.0.1\nv1.0.1\nlist");
    refuses("git semver tag -nz", 129, "unknown option '-z'");
    refuses("git semver tag -np", 129, "does not take '-p'");
    refuses("git semver tag -nm", 129, "option '-m' needs a value");
    refuses("git semver release --push=", 129, "option '--push' needs a value");
    refuses("git semver next -- --json", 129, "'--json'", "!unknown option");
}

Test(usage, no_undoes_an_earlier_option)
{
    given("release v1.0.0\n"
          "change f 'fix: one'");
    prints("git semver next --json --preid rc --no-json --no-preid", "v1.0.1");
    prints("git semver next --no-preid --preid rc", "v1.0.1-rc.0");
    prints("git semver next --json --no-json --format '%(version)'", "1.0.1");
    prints("git semver tag -sn -m one -m two --no-message -m three --no-sign --no-dry-run\n"
           "git tag -l --format='%(contents)' v1.0.1",
           "v1.0.1\nthree\n");
    refuses("git semver next --no-json=yes", 129, "option '--no-json' takes no value");
    refuses("git semver next --no-preid=rc", 129, "takes no value");
    refuses("git semver next --no-dirty", 129, "does not take '--no-dirty'");
    refuses("git semver next --no-jsno", 129, "did you mean '--no-json'?");
    refuses("git semver next --no-no-json", 129, "unknown option");
}

Test(usage, a_command_can_tell_a_negated_option_from_an_absent_one)
{
    char words[][16] = {"tag", "-s", "--no-sign", "--no-dry-run", "-n"};
    struct arguments arguments = {.command = &tag_command};

    cr_assert(options_parse(&arguments,
                            (char *[]){words[0], words[1], words[2], words[3], words[4], NULL}));
    cr_expect(!has_option(&arguments, OPTION_SIGN) && arguments.is_negated[OPTION_SIGN]);
    cr_expect(has_option(&arguments, OPTION_DRY_RUN) && !arguments.is_negated[OPTION_DRY_RUN]);
    cr_expect(!has_option(&arguments, OPTION_JSON) && !arguments.is_negated[OPTION_JSON]);
}

Test(usage, numbers_never_wrap)
{
    given("release v18446744073709551615.0.0");
    refuses("git semver next major", 128, "major number would overflow");
    prints("git semver next minor", "v18446744073709551615.1.0");
    refuses("git semver diff 18446744073709551616.0.0", 129, "major number is too large");
    refuses("git semver list '>18446744073709551616'", 129, "major number is too large");
    refuses("git semver validate v1.18446744073709551616.0", 1, "minor number is too large");
    given("release v18446744073709551616.0.0");
    answers("git semver current", 0, "v18446744073709551615.0.0",
            "ignoring tag 'v18446744073709551616.0.0'");
}

Test(usage, a_failed_write_is_a_failure)
{
    refuses("git semver next minor >/dev/full", 128, "cannot write to standard output");
    refuses("git-semver next minor >&-", 128, "cannot write to standard output");
}

Test(usage, reading_changes_nothing)
{
    given("change f 'feat: one'\n"
          "tag v1.0.0\n"
          "change f 'fix: two'\n"
          "touch f\n"
          "find .git -type f | sort | xargs cksum >../before\n"
          "for command in '' current next list 'diff 0.1.0' 'describe --dirty' changelog audit \\\n"
          "    validate 'tag -n'; do\n"
          "  git semver $command; done\n"
          "find .git -type f | sort | xargs cksum | cmp - ../before");
}

Test(usage, help_and_version_need_no_repository)
{
    prints("cd /\n"
           "git semver -h | grep -c -e '^usage: git semver \\[' -e '^    audit '",
           "2");
    prints("cd /\n"
           "git-semver tag --help | grep -e -m,",
           "    -m, --message <text>      a paragraph of the message");
    given("cd /\n"
          "semver valid $(git semver --version | sed 's/^git-semver //')");
}

Test(usage, without_a_commit_no_level_is_suggested)
{
    refuses("git semver tag", 1, "make a commit first", "!name a level");
}

Test(usage, one_remedy_for_many_tags_is_given_once)
{
    given("release v1.0.0 old-a old-b old-c");
    prints("git semver validate 2>&1 | cut -d: -f1 | uniq -c | xargs", "3 error 1 hint");
}
