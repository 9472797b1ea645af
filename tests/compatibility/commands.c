/* Scripts and settings that were written for a release get the same answers from this one. */
#include "released.h"

RELEASED_SUITE(commands);

Test(commands, semver)
{
    answers_as_released("semver.commands");
}

Test(commands, before_the_first_release)
{
    answers_as_released("git-semver.commands");
    given("change lib/a 'feat: a'\n"
          "tag nightly");
    answers_as_released("git-semver.commands");
}

/*
 *  v1.0.0, lib/v1.0.0---v1.1.0, v1---fix---v1.2.0-rc.1---feat!    main
 *                                 \
 *                                  v1.1.1                         maint
 */
Test(commands, in_a_tidy_repository)
{
    given("change lib/a 'feat: a'\n"
          "tag v1.0.0\n"
          "tag lib/v1.0.0\n"
          "release v1.1.0\n"
          "tag v1\n"
          "git switch -qc maint\n"
          "release v1.1.1\n"
          "git switch -q main\n"
          "change lib/a 'fix(lib): b <i>'");
    answers_as_released("git-semver.commands");
    given("release v1.2.0-rc.1\n"
          "commit 'feat!: c'");
    answers_as_released("git-semver.commands");
    given("git switch -q maint");
    answers_as_released("git-semver.commands");
}

/*  v1.0.0, lib/v1.0.0---docs (src)---"* feat" (lib)---nightly  */
Test(commands, with_every_setting)
{
    given("cp \"$SOURCE/tests/compatibility/format-1.gitsemver\" .gitsemver\n"
          "mkdir lib\n"
          "echo 'project(lib VERSION 1.0.0)' >lib/CMakeLists.txt\n"
          "echo 1.0.0 | tee VERSION >odd:name.h\n"
          "git add .\n"
          "release v1.0.0\n"
          "tag lib/v1.0.0\n"
          "change src/a 'docs: a'\n"
          "change lib/a 'Squashed\n\n"
          "* feat: b'\n"
          "release nightly");
    prints("git semver audit\n"
           "git semver next --preid rc\n"
           "git semver next --component lib",
           "v1.1.0-rc.1\nlib/v1.1.0");
    answers_as_released("git-semver.commands");
    given("cat .gitsemver >>.git/config\n"
          "git rm -q .gitsemver\n"
          "commit 'chore: move the settings'");
    answers_as_released("git-semver.commands");
}

/*  R_0_9---v1.0.0, lib/v1.0.0, app/v2.0.0---docs, v9.0.0---fix(ui)---feat (lib)---"Tidy up"  */
Test(commands, since_e372578_with_every_setting)
{
    given("cp \"$SOURCE/tests/compatibility/e372578.gitsemver\" .gitsemver\n"
          "release R_0_9\n"
          "echo 1.0.0 >VERSION\n"
          "git add .\n"
          "change lib/a 'feat: a'\n"
          "change app/a 'feat: b'\n"
          "for name in v1.0.0 lib/v1.0.0 app/v2.0.0; do tag $name; done\n"
          "change lib/docs/a 'docs: c (#12)'\n"
          "tag v9.0.0\n"
          "commit 'fix(ui): d'\n"
          "change lib/a 'feat: e'\n"
          "commit 'Tidy up'\n"
          "git config \"semver.commit.$(git rev-parse HEAD).level\" major");
    prints("git semver list | xargs\n"
           "git semver next\n"
           "git semver release --components --dry-run | tail -n 2",
           "R_0_9 v1.0.0\nv2.0.0\nlib/v1.1.0\napp/v2.0.1");
    answers_as_released("git-semver.commands");
}
