/* What `init` learns from earlier releases, and where `release` stops for a line left behind. */
#include "support/shell.h"

REPOSITORY_SUITE(learning);

#define SETTINGS                                                                                   \
    "git semver init --dry-run 2>/dev/null | sed '/^.# [^v]/d; /commitMessage/d; /^\\[/d; s/^\\t//'"
#define ADOPT                                                                                      \
    "git semver init >/dev/null 2>&1; git add -f .gitsemver; git commit -qm 'fix: adopt'\n"

/* Tags each version on a commit that `script` has prepared, with $v, $major, $minor and $patch. */
static void releases(const char *versions, const char *script)
{
    given(format("for v in %s; do\n"
                 "    major=${v%%%%.*} patch=${v##*.} minor=${v#*.}; minor=${minor%%%%.*}\n"
                 "    commit 'fix: a' 'fix: b' 'fix: c'\n"
                 "    %s\n"
                 "    git add .\n"
                 "    release v$v\n"
                 "done",
                 versions, script));
}

Test(learning, the_version_in_each_of_its_forms)
{
    releases("1.2.2 1.2.3 1.3.0 1.3.1",
             "echo \"Foo $v, for compilers from 1.2.3 on\" >README\n"
             "echo \"static Version foo( $major, $minor, $patch );\" >a.cc\n"
             "echo \"#if MAJOR != $major || MINOR != $minor || PATCH != $patch\" >b.c\n"
             "printf 'enum { NUMBER = 0x%02x%02x%02x };\\n' $major $minor $patch >c.c\n"
             "echo $((major * 1000000 + minor * 1000 + patch)) >number\n"
             "echo \"docs = https://example.org/$major.$minor/\" >site");
    given(ADOPT "git semver release 2.10.11");
    prints("cat README a.cc b.c c.c number site", "Foo 2.10.11, for compilers from 1.2.3 on\n"
                                                  "static Version foo( 2, 10, 11 );\n"
                                                  "#if MAJOR != 2 || MINOR != 10 || PATCH != 11\n"
                                                  "enum { NUMBER = 0x020a0b };\n"
                                                  "2010011\n"
                                                  "docs = https://example.org/2.10/");
    prints("git semver audit 2>&1 | grep -c '\\[file\\]' || true", "0");
}

Test(learning, a_part_that_has_never_moved_belongs_to_one_that_has)
{
    releases("1.4.0 1.5.0 1.6.0", "printf 'foo_major = %s\\nfoo_minor = %s\\nfoo_patch = %s\\n"
                                  "abi_major_number = 1\\n' $major $minor $patch >foo.mk");
    prints(ADOPT "git semver release 2.0.1 2>/dev/null\n"
                 "xargs <foo.mk",
           "v2.0.1\nfoo_major = 2 foo_minor = 0 foo_patch = 1 abi_major_number = 1");
}

Test(learning, not_what_was_only_added_nor_a_number_that_moved_along_once)
{
    releases("1.1.0 1.2.0 1.3.0", "echo \"/* @since $v */\" >>api.txt\n"
                                  "echo \"## $v\" | cat - NEWS >../news 2>/dev/null || true\n"
                                  "mv ../news NEWS\n"
                                  "[ $minor = 1 ] || echo \"other_minor = $minor\" >vendored.mk");
    prints(SETTINGS, "changelogFile = NEWS\nnotes = changelog");
    prints("commit 'feat: a'\n"
           "git semver release",
           "v1.4.0");
}

Test(learning, a_version_file_before_a_template_and_a_glob_before_a_list)
{
    releases("1.0.0 1.0.1", "mkdir -p deep/er include/a\n"
                            "echo \"project(foo VERSION $v)\" >deep/er/CMakeLists.txt\n"
                            "for name in a b a/c; do\n"
                            "    echo \"// Foo, version $v\" >include/$name.inc\n"
                            "done");
    prints(SETTINGS, "versionFile = deep/er/CMakeLists.txt\n"
                     "versionLine = include/*.inc:Foo, version %(version)");

    /* A glob must not reach a file that has kept an older version. */
    prints("echo '// Foo, version 1.0.0' >include/old.inc\n"
           "git add .\n"
           "commit a\n" SETTINGS " | grep -c versionLine",
           "3");
}

Test(learning, libtools_numbers_but_no_time_of_day)
{
    releases("1.0.0 1.0.1 1.1.0",
             "echo \"LDFLAGS = -version-info $((4 + minor)):$patch:$minor\" >Makefile.am\n"
             "printf 'LT_CURRENT=%s\\nLT_REVISION=%s\\nLT_AGE=%s\\n' $minor $patch $minor >lt.sh\n"
             "echo \"built at 1$patch:2$minor:3$patch\" >stamp");
    prints(ADOPT "git semver release patch\n"
                 "cat Makefile.am lt.sh stamp | xargs",
           "v1.1.1\nLDFLAGS = -version-info 5:1:1 LT_CURRENT=1 LT_REVISION=1 LT_AGE=1 built at "
           "10:21:30");
}

Test(learning, a_date_beside_the_version)
{
    releases("1.0.1 1.0.2", "export GIT_COMMITTER_DATE=\"2020-0$patch-15 12:00 +0000\"\n"
                            "month=$(date -d \"$GIT_COMMITTER_DATE\" +%B)\n"
                            "echo \".TH FOO 1 \\\"$month 2020\\\" \\\"foo $v\\\"\" >foo.1");
    prints(ADOPT "GIT_COMMITTER_DATE='2021-09-03 12:00 +0000' git semver release\n"
                 "cat foo.1",
           "v1.0.3\n.TH FOO 1 \"September 2021\" \"foo 1.0.3\"");
}

Test(learning, a_file_in_utf_16_and_one_that_was_renamed_since)
{
    releases("1.0.0 1.0.1", "printf 'FILEVERSION %s,%s,%s,0\\r\\n' $major $minor $patch |\n"
                            "    iconv -t UTF-16 >foo.rc\n"
                            "{ seq 20; echo \"This is Foo $v\"; } >README");
    prints("git mv README README.md\n"
           "commit a\n" ADOPT "git semver release\n"
           "iconv -f UTF-16 foo.rc\n"
           "tail -n 1 README.md",
           "v1.0.2\nFILEVERSION 1,0,2,0\r\nThis is Foo 1.0.2");
}

Test(learning, a_release_stops_and_each_way_out_works)
{
    releases("1.0.0 1.0.1", "printf 'Foo\\nThis is Foo %s\\n' $v >README");
    given("commit 'fix: a'\n"
          "cp -a . ../start");
    for (const char *const *option = (const char *const[]){"", "--dry-run", NULL}; *option;
         option++)
        refuses(format("git semver release %s", *option), 1, "README:2", "This is Foo 1.0.1",
                "init --update", "by hand", "semver.staleIgnore README");
    prints("git status --porcelain\n"
           "git tag | xargs",
           "v1.0.0 v1.0.1");

    prints("git semver init --update >/dev/null\n"
           "git add .\n"
           "commit a\n"
           "git semver release\n"
           "tail -n 1 README",
           "v1.0.2\nThis is Foo 1.0.2");
    prints("cp -a ../start ../by-hand && cd ../by-hand\n"
           "sed -i s/1.0.1/1.0.2/ README\n"
           "git commit -qam 'docs: a'\n"
           "git semver release",
           "v1.0.2");
    prints("cd ../start\n"
           "git semver release 2>&1 | sed -n 's/.*: \\(git config .*\\)/\\1/p' | sh\n"
           "git semver release",
           "v1.0.2");
}

Test(learning, a_number_that_each_release_raises_by_hand)
{
    releases("1.0.1 1.0.2 1.0.3 1.0.4", "echo \"set(SOVERSION $((patch + 20)))\" >so.cmake\n"
                                        "echo \"Copyright $((2020 + patch))\" >COPYING");
    refuses("commit 'fix: a'\n"
            "git semver release",
            1, "so.cmake:1", "by hand", "!COPYING", "!init --update");
    prints("echo 'set(SOVERSION 25)' >so.cmake\n"
           "git commit -qam 'build: a'\n"
           "git semver release",
           "v1.0.5");
}

Test(learning, a_flag_that_only_releases_have)
{
    releases("1.0.1 1.0.2 1.0.3",
             "printf '#define FOO_VERSION \"%s\"\\n#define FOO_IS_RELEASE 0\\n' $v >foo.h\n"
             "git add .\n"
             "commit a b c d e\n"
             "sed -i 's/RELEASE 0/RELEASE 1/' foo.h");
    refuses("sed -i 's/RELEASE 1/RELEASE 0/' foo.h\n"
            "git add .\n" ADOPT "git semver release",
            1, "foo.h:2", "FOO_IS_RELEASE 0", "!foo.h:1");
}

Test(learning, notes_that_are_written_anew_do_not_get_the_next_number)
{
    releases("1.0.1 1.0.2 1.0.3",
             "{ echo \"Foo $v\"; seq -f \"change $patch-%g\" 12; } >RELEASE-NOTES");
    refuses("commit 'fix: a'\n"
            "git semver init --update >/dev/null\n"
            "git semver release",
            1, "RELEASE-NOTES:1", "!init --update");
}

Test(learning, a_line_that_some_releases_forgot_is_left_to_the_user)
{
    releases("1.0.0 1.0.1 1.0.2 1.0.3", "[ $patch = 2 ] || echo \"Get Foo $v\" >README");
    prints(SETTINGS, "# versionLine = README:Get Foo %(version)");
    refuses(ADOPT "git semver release", 1, "README:1");
    prints("git semver init --update >/dev/null\n"
           "git commit -qam a\n"
           "git semver release\n"
           "cat README",
           "v1.0.4\nGet Foo 1.0.4");
}

Test(learning, a_maintenance_branch_learns_from_its_own_releases)
{
    releases("1.0.0 1.0.1 2.0.0", "echo \"Foo $v\" >README.$major");
    prints("git switch -qc maint v1.0.1\n" ADOPT "git semver release\n"
           "cat README.1",
           "v1.0.2\nFoo 1.0.2");
}

Test(learning, each_component_has_its_own_lines)
{
    given("mkdir lib app\n"
          "for patch in 0 1; do\n"
          "    echo \"Lib 1.0.$patch\" >lib/README\n"
          "    echo \"App 1.0.$patch\" >app/README\n"
          "    git add .\n"
          "    release lib/v1.0.$patch\n"
          "    tag app/v1.0.$patch\n"
          "done");
    prints(ADOPT "change lib/a 'feat: a'\n"
                 "git semver release --component lib\n"
                 "cat lib/README app/README",
           "lib/v1.1.0\nLib 1.1.0\nApp 1.0.1");
}

Test(learning, an_update_adds_what_is_missing_and_changes_nothing_else)
{
    releases("1.0.0 1.0.1", "echo $v >VERSION\n"
                            "echo \"Foo $v\" | tee README >INSTALL");
    given("printf '\\357\\273\\277# Mine.\\r\\n[semver]\\r\\n  versionFile = VERSION\\r\\n"
          "  staleIgnore = INSTALL' >.gitsemver\n"
          "cp .gitsemver ../before\n"
          "git semver init --update --dry-run | grep -q README\n"
          "cmp .gitsemver ../before\n"
          "git semver init --update\n"
          "cmp -n $(wc -c <../before) .gitsemver ../before");
    prints("git config -f .gitsemver --get-regexp semver\n"
           "grep -vc \"$(printf '\\r')\" .gitsemver || true",
           "semver.versionfile VERSION\nsemver.staleignore INSTALL\n"
           "semver.versionline README:Foo %(version)\n0");
    prints("git semver init --update", ".gitsemver lacks no version file or line");
}

Test(learning, the_users_text_stays_text_in_a_template)
{
    releases("1.0.0 1.0.1", "printf '%s\\n' \"%(x) \\\"#;\\\\ 100%$v\" >'a b.txt'");
    prints(ADOPT "git semver release\n"
                 "cat 'a b.txt'",
           "v1.0.2\n%(x) \"#;\\ 100%1.0.2");
}

Test(learning, init_says_if_git_ignores_its_file)
{
    answers("echo '.*' >.gitignore\n"
            "release foo-1.0.0\n"
            "git semver init >/dev/null",
            0, "", "git ignores '.gitsemver'", "git add --force .gitsemver");
}

Test(learning, a_partial_clone_fetches_the_earlier_files_or_stops)
{
    releases("1.0.0 1.0.1 1.0.2", "for name in $(seq 9); do echo \"Foo $v\" >$name.txt; done");
    given("commit 'fix: a'\n"
          "git config uploadpack.allowFilter true\n"
          "git config uploadpack.allowAnySHA1InWant true\n"
          "git clone -q --filter=blob:none \"file://$PWD\" ../online\n"
          "cp -a ../online ../offline\n"
          "git -C ../offline remote set-url origin \"$SCRATCH/gone\"");
    prints("cd ../online\n" SETTINGS, "versionLine = *.txt:Foo %(version)");
    refuses("git -C ../offline semver release", 128, "cannot read the files of earlier releases",
            "semver.staleIgnore '*'");
    prints("git -C ../offline -c semver.staleIgnore='*' semver release", "v1.0.3");
}

Test(learning, one_file_that_cannot_be_read_hides_no_other)
{
    releases("1.0.0 1.0.1", "echo $patch >data\n"
                            "echo \"Foo $v\" >README");
    refuses("commit 'fix: a'\n"
            "delete_object v1.0.0:data\n"
            "git semver release",
            1, "cannot be read", "README:1");
}

Test(learning, a_line_whose_text_is_the_end_of_another)
{
    releases("1.0.0 1.0.1", "printf 'cff-version: 1.2.0\\nversion: %s\\n' $v >CITATION.cff");
    prints(SETTINGS, "versionLine = CITATION.cff:^version: %(version)");
    prints(ADOPT "git semver release\n"
                 "xargs <CITATION.cff",
           "v1.0.2\ncff-version: 1.2.0 version: 1.0.2");
}

Test(learning, no_list_of_releases_with_two_numbers)
{
    releases("1.1.0 1.2.0 1.3.0", "echo \"<a id=v${v%.0}>\" >>manual.html\n"
                                  "echo \"<h1>Foo ${v%.0}</h1>\" >../title\n"
                                  "grep -v h1 manual.html | cat ../title - >../page\n"
                                  "mv ../page manual.html");
    prints(SETTINGS, "versionLine = manual.html:<h1>Foo %(major).%(minor)</h1>");
}

Test(learning, a_version_of_two_numbers_and_a_development_version_of_four)
{
    releases("1.2.12 1.2.13 1.3.0", "echo \"This is Foo ${v%.0}, a library\" >README");
    prints("sed -i s/1.3/1.3.0.1/ README\n"
           "git add .\n"
           "commit a\n" ADOPT "git semver release patch\n"
           "cat README",
           "v1.3.1\nThis is Foo 1.3.1, a library");
}

Test(learning, a_version_that_has_moved_into_project_since_the_release)
{
    releases("1.0.0 1.0.1", "printf 'project(foo)\\nset(FOO_VERSION %s)\\n' $v >CMakeLists.txt");
    prints("echo 'project(foo VERSION 1.0.1)' >CMakeLists.txt\n"
           "git commit -qam a\n" SETTINGS,
           "versionFile = CMakeLists.txt");
}

Test(learning, no_flag_that_was_set_with_the_first_major_version)
{
    releases("0.9.0 1.0.0 1.0.1", "printf 'Foo %s\\nis_stable = %s\\n' $v $major >about");
    prints(SETTINGS, "versionLine = about:Foo %(version)");
}

Test(learning, a_template_that_ends_in_a_blank_and_nothing_agrees)
{
    prints("echo 'stage: rc.1 # or none' >about\n"
           "git config semver.versionLine 'about:stage: %(prerelease)'\n"
           "git add .\n"
           "release v1.0.0-rc.1\n"
           "commit 'fix: a'\n"
           "echo 'stage: ;' >about\n"
           "git commit -qam 'fix: b'\n"
           "git semver release 1.0.0",
           "v1.0.0");
}
