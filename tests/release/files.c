/* What a release writes into version files and the changelog. */
#include <string.h>

#include "project.h"

REPOSITORY_SUITE(files);

/* Commits the file at v1.2.3, with a feature after it. `save` is a filter for its bytes. */
static void given_file(const char *key, const char *setting, const char *contents, const char *save)
{
    write_file("../contents", contents);
    given(format("rm -rf .git ./*\n"
                 "git init -q\n"
                 "git config semver.%s '%s'\n"
                 "setting='%s'\n"
                 "{ %s; } <../contents >\"${setting%%:*}\"\n"
                 "chmod 750 ./*\n"
                 "git add .\n"
                 "release v1.2.3\n"
                 "commit 'feat: caf\xc3\xa9 \xf0\x9f\x8e\x89'",
                 key, setting, setting, save));
}

static void holds(const char *contents, const char *save)
{
    write_file("../contents", contents);
    prints(format("sed \"s/ID/$(git rev-parse --short=7 HEAD~)/\" ../contents | { %s; } |\n"
                  "    cmp - ./*\n"
                  "stat -c %%a ./*",
                  save),
           "750");
}

#define RELEASE "GIT_COMMITTER_DATE='2031-12-24 12:00Z' git semver release"
#define NOTES(id)                                                                                  \
    "## v1.3.0 (2031-12-24)\n\n### Features\n\n- caf\xc3\xa9 \xf0\x9f\x8e\x89 (" id ")\n"

#define LOCK(version)                                                                              \
    "version = 4\n\n[[package]]\nname = \"a\"\nversion = \"1.2.3\"\nsource = \"registry\"\n\n"     \
    "[[package]]\nname = \"b\"\nversion = \"" version "\"\ndependencies = [\n \"a\",\n]\n"
#define MODULE(version)                                                                                  \
    "\"\"\"It's a.\"\"\"\nmodule(\n    name = \"a\",\n    # (version = \"1\")\n    version = \"" version \
    "\",\n)\n"                                                                                           \
    "bazel_dep(\n    name = \"b\",\n    version = \"1.2.3\",\n)\n"

Test(files, each_kind_gets_the_version_in_its_own_way)
{
    static const char *const cases[][3] = {
        {"CMakeLists.txt", "project(a VERSION 1.2.3.4) # 1.2.3\n",
         "project(a VERSION 1.3.0.0) # 1.2.3\n"},
        {"CMakeLists.txt", "set(A 1)\nset(B 2)\nset(C 3)\nproject(a VERSION ${A}.${B}.${C})\n",
         "set(A 1)\nset(B 3)\nset(C 0)\nproject(a VERSION ${A}.${B}.${C})\n"},
        {"a.h",
         "#define A_MAJOR (1u)\n"
         "#define A_MINOR 2\n"
         "#define A_PATCH 3\n"
         "#define A_ABI_VERSION \"1.2.3\"\n",
         "#define A_MAJOR (1u)\n"
         "#define A_MINOR 3\n"
         "#define A_PATCH 0\n"
         "#define A_ABI_VERSION \"1.2.3\"\n"},
        {"configure.ac", "AC_INIT([a], [1.2.3])\n", "AC_INIT([a], [1.3.0-rc.0])\n"},
        {"meson.build", "project('a', version: '1.2.3')\n",
         "project('a', version: '1.3.0-rc.0')\n"},
        {"vcpkg.json", "{\"a\": {\"version\": \"1.2.3\"}, \"version\":\"1.2.3\"}",
         "{\"a\": {\"version\": \"1.2.3\"}, \"version\":\"1.3.0-rc.0\"}"},
        {"package-lock.json",
         "{\"version\": \"1.2.3\", \"packages\": {\"\": {\"version\": \"1.2.3\"}, \"a\": "
         "{\"version\": \"1.2.3\"}}}",
         "{\"version\": \"1.3.0-rc.0\", \"packages\": {\"\": {\"version\": \"1.3.0-rc.0\"}, \"a\": "
         "{\"version\": \"1.2.3\"}}}"},
        {"Cargo.toml", "[package]\nversion = '1.2.3'\n", "[package]\nversion = '1.3.0-rc.0'\n"},
        {"Cargo.lock", LOCK("1.2.3"), LOCK("1.3.0-rc.0")},
        {"MODULE.bazel", MODULE("1.2.3"), MODULE("1.3.0-rc.0")},
        {"Doxyfile", "# PROJECT_NUMBER = 1.2.3\nPROJECT_NUMBER   = \"v1.2.3\"\n",
         "# PROJECT_NUMBER = 1.2.3\nPROJECT_NUMBER   = \"v1.3.0-rc.0\"\n"},
        {"pyproject.toml", "[project]\nversion = \"1.2.3\"\n",
         "[project]\nversion = \"1.3.0rc0\"\n"},
        {"VERSION", "\n v1.2.3 \n", "\n v1.3.0-rc.0 \n"},
        {"Makefile:V", "V := 1.2.3\nW := 1.2.3\n", "V := 1.3.0-rc.0\nW := 1.2.3\n"},
        {"README", "get a-1.2.3.tar.gz of v1.2.3. <!-- git-semver: version -->\n1.2.3\n",
         "get a-1.3.0-rc.0.tar.gz of v1.3.0-rc.0. <!-- git-semver: version -->\n1.2.3\n"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        given_file("versionFile", cases[i][0], cases[i][1], "cat");
        prints(RELEASE " --preid rc", "v1.3.0-rc.0");
        holds(cases[i][2], "cat");
    }
}

Test(files, stay_as_they_were_saved)
{
    static const char *const savings[] = {
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "printf '\\357\\273\\277'; cat",
        "sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16",
        "printf '\\376\\377'; iconv -f UTF-8 -t UTF-16BE",
        "head -c -1",
    };

    for (size_t i = 0; i < sizeof savings / sizeof *savings; i++) {
        given_file("versionFile", "a.h", "/* \xf0\x9f\x8e\x89 */\n#define A_VERSION \"1.2.3\"\n",
                   savings[i]);
        prints(RELEASE, "v1.3.0");
        holds("/* \xf0\x9f\x8e\x89 */\n#define A_VERSION \"1.3.0\"\n", savings[i]);

        given_file("changelogFile", "NEWS.md", "# News\n\n## 1.2.3\n\n- old  \n", savings[i]);
        prints(RELEASE, "v1.3.0");
        holds("# News\n\n" NOTES("ID") "\n## 1.2.3\n\n- old  \n", savings[i]);
    }
}

Test(files, the_notes_go_above_the_older_releases)
{
    /* What stands above them, what is added to that, and what stands below. */
    static const char *const cases[][3] = {
        {"", "# Changelog\n\n", ""},
        {"# Changelog", "\n\n", ""},
        {"# Changelog\n", "\n", "## 1.2.3\n"},
        {"# Changelog\n\n", "", "## Spring 2031\n\n## 1.2.0\n"},
        {"", "", "Old entries\n"},
        {"Changes\n=======\n\n", "", "1.2.3\n-----\n"},
        {"CHANGELOG\n\n", "", "Version 1.2.3: a\n"},
        {"foo NEWS\n\n", "",
         "* Noteworthy changes in release 1.2\n\n  Fixed.\n\n  Version 1.1 had none.\n"},
        {"", "", "9fde8127 tidy up\ne626925c bump\n\n1.2 is out\n"},
        {"# Changelog\n\n", "", "- an old entry\n"},
        {"# Changelog\n\nAll notable changes\nare here.\n", "\n", ""},
        {"---\n"
         "title: a\n"
         "---\n"
         "<!--\n"
         "## 0.1\n"
         "-->\n"
         "# a\n\n"
         "See https://a.example/1.0.0.\n\n"
         "```\n"
         "## 9.9\n"
         "```\n\n"
         "## [Unreleased]\n\n"
         "### Added\n\n"
         "- b\n\n",
         "", "## [1.2.3] - 2030-01-01\n"},
        {"# Changelog\n\n## Unreleased\n\n", "", "[Unreleased]: https://a.example\n"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *below = cases[i][2];

        given_file("changelogFile", "NEWS.md", format("%s%s", cases[i][0], below), "cat");
        answers(RELEASE, 0, "v1.3.0", strstr(cases[i][0], "- b") ? "stay there" : "!warning");
        holds(
            format("%s%s" NOTES("ID") "%s%s", cases[i][0], cases[i][1], *below ? "\n" : "", below),
            "cat");
    }
}

Test(files, the_notes_get_the_level_of_the_older_releases)
{
    given_file("changelogFile", "NEWS.md", "# 1.2.3\n\n- a\n", "cat");
    prints(RELEASE "\ngrep '^#' NEWS.md", "v1.3.0\n# v1.3.0 (2031-12-24)\n## Features\n# 1.2.3");
}

Test(files, one_without_a_place_for_the_version_stops_everything)
{
    static const char *const cases[][3] = {
        {"CMakeLists.txt", "project(a)\n", "declares no version"},
        {"CMakeLists.txt", "project(a VERSION ${V})\n", "computed"},
        {"a.h", "#define A_VERSION \"1.2.3\"\n#define B_VERSION \"2.0.0\"\n", "more than one"},
        {"a.h", "#define A_MAJOR 1\n#define A_MINOR 2\n", "no room"},
        {"pyproject.toml", "[project]\nversion = \"1.2.3\"\n", "no way to spell it"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        given_file("versionFile", cases[i][0], cases[i][1], "cat");
        refuses("git config semver.changelogFile NEWS\n"
                "save_state\n" RELEASE " 1.3.1-next.1",
                1, cases[i][2], "!taken back");
        prints("state_is_unchanged", "");
    }
}

Test(files, none_is_written_outside_the_work_tree_or_over_a_link)
{
    static const char *const cases[][2] = {
        {"versionFile=absent", "is not in HEAD"},
        {"versionFile=link", "is a link"},
        {"changelogFile=link", "is a link"},
        {"changelogFile=up/NEWS", "no directory of this work tree"},
        {"changelogFile=.git/config", "git's own"},
        {"changelogFile=nowhere/NEWS", "no directory"},
        {"changelogFile=wide", "is encoded"},
        {"changelogFile=sparse/NEWS", "no directory"},
    };

    given("echo 1.2.3 >VERSION\n"
          "iconv -t UTF-16LE VERSION >wide\n"
          "ln -s VERSION link\n"
          "ln -s .. up\n"
          "git add .\n"
          "change sparse/NEWS 'feat: a'\n"
          "git sparse-checkout set other\n"
          "save_state");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        refuses(format("git -c semver.%s semver release", cases[i][0]), 1, cases[i][1]);
    refuses("git -c semver.changelogFile=../NEWS semver release", 128, "bad value");
    prints("state_is_unchanged", "");
}

#define NUMBERS(minor, patch)                                                                      \
    "#define A_VERSION_MAJOR 1\n#define A_VERSION_MINOR " #minor                                   \
    "\n#define A_VERSION_PATCH " #patch "\n"

Test(files, the_macros_that_repeat_the_version_follow_it)
{
    /* What follows "#define ": in 1.2.3, in 1.10.11-rc.1, and in 1.10.11. */
    static const char *const cases[][3] = {
        {"A_VERSION_NUM 0x010203", "A_VERSION_NUM 0x010a0b"},
        {"A_VERSION_NUM \"0x010203\"", "A_VERSION_NUM \"0x010a0b\""},
        {"A_VERSION_HEX (0x01020300UL) /* a */", "A_VERSION_HEX (0x010a0b00UL) /* a */"},
        {"A_VERSION_NUMBER 1002003", "A_VERSION_NUMBER 1010011"},
        {"A_VERSION 10203 // a", "A_VERSION 11011 // a"},
        {"A_VERNUM 0x1230", "A_VERNUM 0x1ab0"},
        {"A_RC \"-rc1\"", "A_RC \"-rc.1\"", "A_RC \"\""},
        {"A_VERSION_PRERELEASE \"\"", "A_VERSION_PRERELEASE \"rc.1\"", "A_VERSION_PRERELEASE \"\""},
        {"A_VERSION_SUFFIX \"-debian\""},
        {"A_VERSION_EXTRA"},
        {"A_SUFFIX \"dev\"", "A_SUFFIX \"rc.1\"", "A_SUFFIX \"\""},
        {"A_EXTRA \"\""},
        {"B_RC \"-rc1\""},
        {"B_VERSION_NUM 10203"},
        {"A_MIN_VERSION 10203"},
        {"A_VERSION_1_2_3 0x010203"},
        {"A_SERVER_PORT 10203"},
        {"A_VERSION_CODE 10203 + B"},
    };
    const char *contents[] = {NUMBERS(2, 3), NUMBERS(10, 11), NUMBERS(10, 11)};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *macro = NULL;

        for (size_t j = 0; j < 3; j++) {
            macro = cases[i][j] ? cases[i][j] : macro;
            contents[j] = format("%s#define %s\n", contents[j], macro);
        }
    }
    given_file("versionFile", "a.h", contents[0], "cat");
    prints(RELEASE " 1.10.11-rc.1 2>/dev/null", "v1.10.11-rc.1");
    holds(contents[1], "cat");
    prints(RELEASE " 1.10.11 2>/dev/null", "v1.10.11");
    holds(contents[2], "cat");
}

Test(files, a_suffix_is_not_doubled_beside_a_whole_version)
{
    given_file("versionFile", "a.h", "#define A_VERSION \"1.2.3\"\n#define A_SUFFIX \"-dev\"\n",
               "cat");
    prints(RELEASE " --preid rc", "v1.3.0-rc.0");
    holds("#define A_VERSION \"1.3.0-rc.0\"\n#define A_SUFFIX \"\"\n", "cat");
}

Test(files, a_packing_is_never_guessed)
{
    /* Either with three digits for each part, or with two and a fourth part. */
    given_file("versionFile", "a.h",
               "#define A_VERSION_AS_TEXT \"1.0.0\"\n#define A_VERSION_NUM 1000000\n", "cat");
    refuses("save_state\n" RELEASE, 1, "has A_VERSION_NUM, whose packing is ambiguous",
            "semver.versionLine, as in 'a.h:A_VERSION_NUM %(major*1000000+minor*1000+patch)'");
    prints(
        "state_is_unchanged\n"
        "git config semver.versionLine 'a.h:_NUM %(major*1000000+minor*10000+patch*100)'\n" RELEASE,
        "v1.3.0");
    holds("#define A_VERSION_AS_TEXT \"1.3.0\"\n#define A_VERSION_NUM 1030000\n", "cat");
    refuses("git config --unset semver.versionLine\ncommit 'fix: a'\n" RELEASE " 1.3.1000", 1,
            "has no room", "semver.versionLine");

    given_file("versionFile", "VERSION", "1002003\n", "cat");
    refuses(RELEASE, 1, "packed into one number, '1002003'");
    refuses(RELEASE " patch", 1, "'VERSION:%(major*1000000+minor*1000+patch)'");
    prints("git config --unset semver.versionFile\n"
           "git config semver.versionLine 'VERSION:%(major*1000000+minor*1000+patch)'\n" RELEASE
           "\ncat VERSION",
           "v1.3.0\n1003000");
}

Test(files, a_marked_banner_changes_with_the_macros)
{
    given_file("versionFile", "a.h", "/* a 1.2.3, git-semver: version */\n" NUMBERS(2, 3), "cat");
    prints(RELEASE, "v1.3.0");
    holds("/* a 1.3.0, git-semver: version */\n" NUMBERS(3, 0), "cat");
}

Test(files, a_lone_number_stays_one_where_the_tags_have_one)
{
    prints("echo \"project('a', version: '3')\" >meson.build\n"
           "git config semver.versionFile meson.build\n"
           "git config semver.tagFormat 'r%(major)'\n"
           "git add .\n"
           "release r3\n"
           "commit 'fix: a'\n" RELEASE " major\n"
           "cat meson.build",
           "r4\nproject('a', version: '4')");
}

Test(files, a_development_version_is_no_obstacle)
{
    /* The file's version, the arguments, the tag, and any warning. */
    static const char *const cases[][4] = {
        {"1.3.0-dev", "minor", "v1.3.0", "!warning"},
        {"1.2.90", "1.3.0", "v1.3.0", "!warning"},
        {"1.2.90", "", "v1.2.4", "warning: 'VERSION' declares 1.2.90, which is above"},
        {"1.3.0-dev", "", "v1.2.4", "warning: 'VERSION' declares 1.3.0-dev, which is above"},
        {"2.0.0-SNAPSHOT", "", "v1.2.4", "warning:"},
        /* Each of these follows a tag that the clone lacks. */
        {"1.3.1-dev", ""},
        {"1.3.0-rc.1", ""},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *command =
            format("git commit -q --amend --allow-empty -m 'fix: a'\n" RELEASE " %s\n"
                   "cat VERSION",
                   cases[i][1]);

        given_file("versionFile", "VERSION", cases[i][0], "cat");
        if (cases[i][2])
            answers(command, 0, format("%s\n%s", cases[i][2], cases[i][2] + 1), cases[i][3]);
        else
            refuses(command, 1, "git fetch --tags");
    }
}

Test(files, one_that_git_ignores_is_not_published)
{
    given("change .gitignore .env\n"
          "change sub/a 'feat: a'\n"
          "echo LOCAL=1 >.env\n"
          "save_state");
    refuses("git -C sub -c semver.changelogFile=.env semver release", 1, "git ignores '.env'");
    prints("state_is_unchanged\n"
           "echo '# Notes' >.env\n"
           "git add -f .env\n"
           "commit 'fix: b'\n"
           "git -c semver.changelogFile=.env semver release",
           "v0.1.0");
}

Test(files, a_changelog_never_mixes_two_encodings)
{
    given_file("changelogFile", "NEWS.md", "# News\n\n## 1.2.3\n\n- caf\xe9\n", "cat");
    refuses("save_state\n" RELEASE, 1, "'NEWS.md' is not UTF-8", "save it as UTF-8");
    prints("state_is_unchanged\n"
           "git commit -q --amend --allow-empty -m 'feat: a'\n" RELEASE "\n"
           "tail -n 1 NEWS.md",
           "v1.3.0\n- caf\xe9");
}

Test(files, a_heading_that_mentions_the_version_starts_no_section)
{
    static const char *const mentions[] = {
        "## v1.2.3\n\n### Deprecated (to go in 1.3.0)\n\n## v1.2.2\n\n### Deprecated (to go in 1.2.3)\n",
        "## 1.2.3 (the last before 1.3.0)\n",
        "## Towards 1.3.0\n\n## 1.2.3\n",
    };
    static const char *const sections[] = {
        "## 1.2.3\n\n### [1.3.0](https://a.example/1.2.3...1.3.0)\n",
        "## 24.12.2031 - Version 1.3.0\n",
        "## Foo Bar 1.3.0\n\n## Foo Bar 1.2.3\n",
    };

    for (size_t i = 0; i < 3; i++) {
        given_file("changelogFile", "NEWS.md", mentions[i], "cat");
        prints(RELEASE "\ngrep -c '^## v1.3.0' NEWS.md", "v1.3.0\n1");
        given_file("changelogFile", "NEWS.md", sections[i], "cat");
        answers(RELEASE, 0, "v1.3.0", "has a section for 'v1.3.0' already");
    }
}

Test(files, a_version_that_was_set_by_hand_needs_no_commit)
{
    given_file("versionFile", "VERSION", "1.3.0\n", "cat");
    prints(RELEASE "\n"
                   "git log -1 --format=%s v1.3.0 | cut -c-5",
           "v1.3.0\nfeat:");
}

Test(files, a_version_is_lowered_only_on_request)
{
    given_file("versionFile", "VERSION", "2.0.0\n", "cat");
    refuses(RELEASE, 1, "declares 2.0.0, which is above 'v1.3.0'");
    answers(RELEASE " minor", 0, "v1.3.0", "warning:");
}

Test(files, a_section_that_was_written_by_hand_is_not_doubled)
{
    given_file("changelogFile", "NEWS.md", "# News\n\n## [1.3.0] - soon\n", "cat");
    answers(RELEASE "\n"
                    "grep -c '^## ' NEWS.md",
            0, "v1.3.0\n1", "has a section for 'v1.3.0' already");
}
