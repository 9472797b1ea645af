/* A symbolic link that came with a clone has nothing read from outside the work tree. */
#include "support/shell.h"

REPOSITORY_SUITE(symbolic_links);

Test(symbolic_links, settings_are_read_only_from_the_work_tree)
{
    static const char *const targets[] = {"../work-not", "$SCRATCH/work-not", "up/work-not",
                                          ".git/config"};

    given("release v1.0.0\n"
          "echo secret >../work-not\n"
          "ln -s .. up\n"
          "mkdir sub");
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++)
        refuses(format("ln -sf \"%s\" .gitsemver\n"
                       "git -C sub semver current",
                       targets[i]),
                128, "leads out of the work tree", "!secret", "!core.");
    prints("git config -f sub/settings semver.type.chore.level minor\n"
           "ln -sf sub/settings .gitsemver\n"
           "commit 'chore: a'\n"
           "git -C sub semver next",
           "v1.1.0");
}

Test(symbolic_links, so_is_a_dump)
{
    given("mkdir abi\n"
          "cp \"$SOURCE/tests/interface/sample.abi\" abi/foo\n"
          "git config semver.abi abi/foo\n"
          "git add .\n"
          "release v1.0.0\n"
          "git semver abi diff");
    refuses("mv abi ../abi\n"
            "ln -s ../abi abi\n"
            "git semver abi diff",
            128, "cannot read 'abi/foo'", "leads out of the work tree");
}
