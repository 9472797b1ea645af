/* A blobless clone lacks the files of earlier releases. */
#include "support/shell.h"

static void enter_history(void)
{
    enter_repository();
    given("git config uploadpack.allowFilter true\n"
          "git config -f .gitsemver semver.versionFile VERSION\n"
          "cp \"$SOURCE/tests/interface/sample.abi\" foo.abi\n"
          "for version in 1.0.0 1.1.0 1.2.0; do\n"
          "    echo $version >VERSION\n"
          "    echo \"/* foo, version $version */\" >foo.h\n"
          "    git add .\n"
          "    release v$version\n"
          "done\n"
          "change foo.h 'fix: a'");
}

TestSuite(partial, .init = enter_history, .fini = leave_scratch);

#define IN_CLONE                                                                                   \
    "unset GIT_NO_LAZY_FETCH\n"                                                                    \
    "rm -rf ../clone\n"                                                                            \
    "git clone -q --filter=blob:none \"file://$SCRATCH/work\" ../clone\n"                          \
    "cd ../clone\n"

Test(partial, a_release_finds_stale_lines_and_writes_version_lines)
{
    refuses(IN_CLONE "git semver release", 1, "foo.h:1:");
    prints(IN_CLONE "git -c 'semver.versionLine=foo.h:version %(version)' semver release\n"
                    "head -n 1 foo.h",
           "v1.2.1\n/* foo, version 1.2.1 */");
}

Test(partial, the_dump_of_the_release_before_is_fetched_but_not_by_next)
{
    given("git config -f .gitsemver semver.abi foo.abi\n"
          "git config -f .gitsemver semver.staleIgnore foo.h\n"
          "sed -i 's/$/\\r/' foo.abi\n"
          "git commit -qam 'chore: a'");
    refuses(IN_CLONE "git semver next", 128, "partial clone");
    prints(IN_CLONE "git semver abi diff", "the interface calls for: none");
    prints(IN_CLONE "git semver release", "v1.2.1");
}

Test(partial, an_audit_reads_each_version_file)
{
    prints(IN_CLONE "git semver audit", "");
}
