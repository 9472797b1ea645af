/* Several components in one repository, of which some depend on others. */
#include "project.h"

static void enter_monorepo(void)
{
    enter_repository();
    given("for name in cli app lib web; do\n"
          "    mkdir $name\n"
          "    echo 1.0.0 >$name/VERSION\n"
          "    git config -f .gitsemver semver.$name.prefix $name/v\n"
          "    git config -f .gitsemver semver.$name.path $name\n"
          "    git config -f .gitsemver semver.$name.versionFile $name/VERSION\n"
          "    git config -f .gitsemver semver.$name.changelogFile NEWS.md\n"
          "done\n"
          "git config -f .gitsemver semver.cli.dependsOn app\n"
          "git config -f .gitsemver semver.app.dependsOn lib\n"
          "git add .\n"
          "commit first\n"
          "for name in cli app lib web; do tag $name/v1.0.0; done\n"
          "change lib/a 'feat!: rename'");
}

TestSuite(components, .init = enter_monorepo, .fini = leave_scratch);

Test(components, each_has_a_row)
{
    prints("git semver", "component  current     next\n"
                         "cli        cli/v1.0.0  cli/v1.0.1 (patch, for app/v1.0.1)\n"
                         "app        app/v1.0.0  app/v1.0.1 (patch, for lib/v2.0.0)\n"
                         "lib        lib/v1.0.0  lib/v2.0.0 (major)\n"
                         "web        web/v1.0.0  nothing to release");
    prints(
        "git semver --json | json '[c[\"next\"] for c in j[\"components\"]]'\n"
        "git tag v1.0.0\n"
        "git -c semver.web.path=typo semver | sed -n '1p; $p'",
        "['cli/v1.0.1', 'app/v1.0.1', 'lib/v2.0.0', None]\n"
        "current  v1.0.0 (0 commits since)\nweb        -           none: a path is in no commit");
    refuses("git -c semver.web.dependsOn=lbi semver", 128, "'lbi', which is no other component");
}

Test(components, all_that_changed_are_released_in_one_commit)
{
    refuses("git semver release", 1, "only the components", "--components");
    answers("git init -q --bare ../origin\n"
            "git semver release --components --push=../origin",
            0, "cli/v1.0.1\napp/v1.0.1\nlib/v2.0.0", "web: nothing to release");
    prints("git -C ../origin log -1 --format=%s\n"
           "git -C ../origin tag --points-at main | xargs\n"
           "cat */VERSION | xargs\n"
           "grep -c '^## ' NEWS.md\n"
           "git semver changelog --release --component app | sed 1d\n"
           "git semver audit",
           "chore(release): cli/v1.0.1, app/v1.0.1, lib/v2.0.0\n"
           "app/v1.0.1 cli/v1.0.1 lib/v2.0.0\n1.0.1 1.0.1 2.0.0 1.0.0\n3\n"
           "\n### Updated components\n\n- lib/v2.0.0");
    answers("git semver release --components", 0, "", "lib: nothing to release");
    answers("change web/a 'Free-form'\n"
            "git semver release --components minor --json | json '[c[\"tag\"] for c in j]'",
            0, "['web/v1.1.0']", "");
}

Test(components, a_dependency_counts_once_it_is_released)
{
    answers("git semver next --component app", 0, "app/v1.0.0", "nothing to release");
    answers("git semver release --component lib --preid rc\n"
            "git semver next --component app\n"
            "git semver release --component lib\n"
            "git semver release --component app --explain\n"
            "git semver release --component app",
            0, "lib/v2.0.0-rc.0\napp/v1.0.0\nlib/v2.0.0\napp/v1.0.1", "its dependency lib/v2.0.0");
}

Test(components, one_that_is_refused_stops_them_all)
{
    write_hook(".git/hooks/reference-transaction",
               "! grep -q '^0* [0-9a-f]*[1-9a-f][0-9a-f]* refs/tags/lib/'");
    refuses("save_state\n"
            "git semver release --components",
            128, "could not create tag 'lib/v2.0.0'");
    prints("state_is_unchanged", "");
}
