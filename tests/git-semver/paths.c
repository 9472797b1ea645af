/* The paths that make a component. */
#include "support/shell.h"

REPOSITORY_SUITE(paths);

/* Each commit changes one file, so both must count the same ones. */
Test(paths, pick_the_commits_that_git_picks)
{
    static const char *const cases[] = {
        "':!lib'",
        ". ':!lib'",
        "lib ':^lib/deep'",
        "lib ':(exclude)lib/a.c' app",
        "':!*.md'",
        "':(glob)*.md'",
        "':(glob)**/*.md'",
        "':(glob)lib/*'",
        "':(glob)lib/**'",
        "':(glob)lib/**/a.?'",
        "':(glob)[al]*/**/*.c' ':(glob,exclude)**/deep/**'",
        "':(glob)lib'",
        "':(literal)odd[1]' ':!odd*/b*'",
        "':/lib' ':!/lib/deep/er'",
    };

    given("for file in a.md lib/a.c lib/a.md lib/deep/a.c lib/deep/er/a.h lib.c \\\n"
          "        lib-x/a.c app/a.c 'odd[1]/a.c' 'odd[1]/b.c' swap; do\n"
          "    change \"$file\" \"$file\"\n"
          "done\n"
          "git rm -q swap\n"
          "change swap/a.md 'a directory in place of a file'");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        prints(format("set -- %s\n"
                      "git rev-list HEAD -- \"$@\" | cut -c1-7 >../expected\n"
                      "test -s ../expected\n"
                      "for spec; do set -- \"$@\" \"--path=$spec\"; shift; done\n"
                      "git semver changelog \"$@\" | sed -n 's/.* (\\(.*\\))$/\\1/p' |\n"
                      "    diff - ../expected",
                      cases[i]),
               "");
    prints("cd 'odd[1]'\n"
           "git semver describe --path ':(glob)*.c' --path ':!b.c' --format '%(distance)'",
           "1");
    refuses("git semver next --path ':(icase)lib'", 129, "has other magic");
    refuses("git -c 'semver.path=:(glob' semver next", 128, "bad value ':(glob'");
    refuses("git semver next --path '*.c'", 128, "is in no commit", "':(glob)'");
    refuses("git semver next --path ':(glob)*.rs'", 128, "is in no commit");
}

Test(paths, also_say_which_files_make_a_build_dirty)
{
    given("change lib/a a\n"
          "change app/a b\n"
          "tag v1.0.0\n"
          "git config semver.path ':!lib'");
    prints("echo >>lib/a\n"
           "git semver describe --dirty\n"
           "echo >>app/a\n"
           "git -C lib semver describe --dirty",
           "1.0.0\n1.0.0+dirty");
}

/*
 *  web/v1.0.0---fix (web/v1.0.1)-------M
 *            \                  \     /
 *             feat: api----------"fix"
 */
Test(paths, a_component_with_the_files_of_its_tag_has_nothing_to_release)
{
    given("change web/a a\n"
          "tag web/v1.0.0\n"
          "git switch -qc x\n"
          "change api/a 'feat: api'\n"
          "git switch -q main\n"
          "change web/a 'fix: web'\n"
          "tag web/v1.0.1\n"
          "git switch -q x\n"
          "merge main -m 'fix: resolve conflicts'\n"
          "git switch -q main\n"
          "merge x");
    prints("git semver describe --prefix web/v --path web", "1.0.1");
    answers("git semver next --prefix web/v --path web", 0, "web/v1.0.1", "nothing to release");
}

Test(paths, a_full_changelog_of_one_that_is_younger_than_the_first_release)
{
    given("rm -rf .git .gitsemver ./*\n"
          "git init -q\n"
          "change old 'feat: old'\n"
          "tag v1.0.0\n"
          "change young 'feat: young'\n"
          "tag v1.1.0");
    prints("git semver changelog --full --path young | grep '^- ' | mask_ids", "- young (ID)");
    refuses("git semver changelog --full --path yuong", 128, "is in no commit");
    refuses("git semver changelog --release v1.0.0 --path young --path lod", 128, "path 'lod'");
}
