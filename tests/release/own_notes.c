/* Hand-written changelogs: semver.notes = changelog, --edit, the rule `notes`, and `init`. */
#include "support/shell.h"

REPOSITORY_SUITE(own_notes);

#define TODAY "GIT_COMMITTER_DATE='2031-12-04 12:00Z' "
#define RELEASE TODAY "git semver release"
#define MESSAGE "git tag -l --format='%(contents)' v1.3.0 | sed '$d'"

/* Commits a changelog at v1.2.0, with a feature after it. `save` is a filter for its bytes. */
static void given_saved(const char *name, const char *contents, const char *save)
{
    write_file("../contents", contents);
    given(format("rm -rf .git ./*\n"
                 "git init -q\n"
                 "git config semver.notes changelog\n"
                 "git config semver.changelogFile %s\n"
                 "{ %s; } <../contents >%s\n"
                 "git add .\n"
                 "release v1.2.0\n"
                 "commit 'feat: search'",
                 name, save, name));
}

static void given_changelog(const char *name, const char *contents)
{
    given_saved(name, contents, "cat");
}

static void holds_saved(const char *contents, const char *save)
{
    write_file("../contents", contents);
    prints(format("{ %s; } <../contents | diff -a - ./*", save), "");
}

static void holds(const char *contents)
{
    holds_saved(contents, "cat");
}

Test(own_notes, a_pending_heading_is_spelled_like_the_one_before)
{
    /* The pending heading, the one before it, and the result. */
    static const char *const cases[][3] = {
        {"## Unreleased", "## v1.2.0: Faster", "## v1.3.0"},
        {"## 1.3.0 (Unreleased)", "## 1.2.0", "## 1.3.0 (2031-12-04)"},
        {"## 1.3.0: Search (TBD)", "## 1.2.0 (6 Jan 2030)", "## 1.3.0: Search (4 Dec 2031)"},
        {"## Next", "## [1.2.0](https://a.example/compare/v1.1.0...v1.2.0) - 24.01.2030",
         "## [1.3.0](https://a.example/compare/v1.2.0...v1.3.0) - 04.12.2031"},
        {"Unreleased\n----------", "foo 1.2 (2030-01-01)\n--------------------",
         "foo 1.3 (2031-12-04)\n--------------------"},
        {"====\nNext\n====", "=====\n1.2.0\n=====", "=====\n1.3.0\n====="},
        {"1.3.0 - TBD", "1.2.0 - Monday, March 4th 2030", "1.3.0 - Thursday, December 4th 2031"},
        {"Version 1.3.0\n=============\n\nNot yet released",
         "Version 1.2.0\n=============\n\nReleased 2030-01-01",
         "Version 1.3.0\n=============\n\nReleased 2031-12-04"},
        {"* Noteworthy changes in release ?.? (?\?\?\?-?\?-?\?) [?]",
         "* Noteworthy changes in release 1.2 (2030-01-01) [stable]",
         "* Noteworthy changes in release 1.3 (2031-12-04) [stable]"},
        {"Release 1.3.0 xxx xxxxx xx xxxx", "Release 1.2.0 Mon March 4 2030",
         "Release 1.3.0 Thu December 4 2031"},
        {"## Unreleased", "## 1.2.0: Faster\nOn 2030-01-01", "## 1.3.0\nOn 2031-12-04"},
        {"Unreleased", "Changes from 1.1.0 to 1.2.0:", "Changes from 1.2.0 to 1.3.0:"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *layout =
            "What has changed.\n\n%s\n\n  - Mine, unlike 1.2.0.\n\n%s\n\n  - Old.\n";

        given_changelog("NEWS", format(layout, cases[i][0], cases[i][1]));
        prints(RELEASE "\n" MESSAGE, format("v1.3.0\n%s\n\n  - Mine, unlike 1.2.0.", cases[i][2]));
        holds(format(layout, cases[i][2], cases[i][1]));
    }
}

#define KEPT(top, links)                                                                           \
    "# Changelog\n\n## [Unreleased]\n\n" top "### Added\n\n- Search.\n\n"                          \
    "## [1.2.0] - 2030-01-01\n\n- Caf\xc3\xa9.  \n\n" links "[1.2.0]: https://a.example/v1.2.0\n"

Test(own_notes, keep_a_changelog_keeps_its_form_in_any_encoding)
{
    static const char *const savings[] = {
        "cat",
        "sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16",
        "iconv -f UTF-8 -t ISO-8859-1 | head -c -1",
    };
    const char *notes = "## [1.3.0] - 2031-12-04\n\n### Added\n\n- Search.";

    for (size_t i = 0; i < sizeof savings / sizeof *savings; i++) {
        given_saved("CHANGELOG.md",
                    KEPT("", "[Unreleased]: https://a.example/compare/v1.2.0...HEAD\n"),
                    savings[i]);
        prints(TODAY "git semver changelog --release", notes);
        prints(RELEASE "\n" MESSAGE, format("v1.3.0\n%s", notes));
        prints("git semver changelog --release v1.3.0", notes);
        holds_saved(KEPT("## [1.3.0] - 2031-12-04\n\n",
                         "[Unreleased]: https://a.example/compare/v1.3.0...HEAD\n"
                         "[1.3.0]: https://a.example/compare/v1.2.0...v1.3.0\n"),
                    savings[i]);
    }
    refuses("commit 'fix: a'\n" RELEASE, 1, "'CHANGELOG.md' has no notes for 'v1.3.1'", "--edit");
}

Test(own_notes, a_finished_section_stays_as_it_is)
{
    given_changelog("ChangeLog", "[1.3](#13)\n\n2031.01.02, Version 1.3\n\nChanges since 1.2:\n"
                                 "# Mine\n\n2030.01.02, Version 1.2\n\nChanges since 1.1:\n");
    prints(RELEASE "\ngit log -1 --format=%s\n" MESSAGE,
           "v1.3.0\nfeat: search\n2031.01.02, Version 1.3\n\nChanges since 1.2:\n# Mine");
}

Test(own_notes, an_ordinary_word_makes_no_section_pending)
{
    const char *contents =
        "## Development release 1.3.0\n\nNext:\n- a\n\n## Development release 1.2.0\n";

    given_changelog("NEWS.md", contents);
    prints(RELEASE, "v1.3.0");
    holds(contents);
}

Test(own_notes, a_prerelease_leaves_the_section_pending)
{
    const char *contents = "## Unreleased\n\n- Mine.\n\n## 1.2.0\n";

    given_changelog("NEWS.md", contents);
    prints("git config semver.rule.notes error\n" RELEASE " --preid rc\n"
           "git semver changelog --release",
           "v1.3.0-rc.0\n## Unreleased\n\n- Mine.");
    holds(contents);
}

Test(own_notes, nothing_is_released_without_a_section)
{
    static const char *const cases[][2] = {
        {"## Towards 1.3.0\n\n- a\n\n## 1.2.0\n", "has no notes for 'v1.3.0'"},
        {"## Unreleased\n\n### Added\n\n## 1.2.0\n", "has no notes for 'v1.3.0'"},
        {"## 1.2.0 (TBD)\n\n- Old.\n", "has no notes for 'v1.3.0'"},
        {"Lately\n\nWe added search. In 1.2.0 we did not.\n", "cannot tell the sections of"},
        {"Unreleased\n\n- a\n\nThen 1.2.0 came with\n\n- b\n", "cannot tell the sections of"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        given_changelog("NEWS", cases[i][0]);
        refuses("save_state\n" RELEASE, 1, cases[i][1]);
        prints("state_is_unchanged", "");
    }
    refuses("git config semver.changelogFile ''\n" RELEASE, 1, "semver.changelogFile is not set");
}

Test(own_notes, the_editor_gets_a_draft)
{
    given_changelog("NEWS.rst", "1.2.0\n-----\n\n- Old.\n");
    refuses("save_state\nGIT_EDITOR=': >' " RELEASE " --edit", 1, "left empty");
    refuses("GIT_EDITOR=false " RELEASE " --edit", 1, "the editor 'false' failed");
    prints("state_is_unchanged\n"
           "GIT_EDITOR=\"sed -i 's/search (.*/Mine./'\" " RELEASE " --edit\n" MESSAGE,
           "v1.3.0\n1.3.0\n-----\n\nFeatures:\n\n- Mine.");
    holds("1.3.0\n-----\n\nFeatures:\n\n- Mine.\n\n1.2.0\n-----\n\n- Old.\n");

    given_changelog("NEWS.md", "## Unreleased\n- Mien.\n\n## 1.2.0\n");
    prints("GIT_EDITOR='sed -i s/Mien/Mine/' " RELEASE " --edit", "v1.3.0");
    holds("## 1.3.0\n- Mine.\n\n## 1.2.0\n");

    given_changelog("NEWS.md", "");
    prints("GIT_EDITOR='echo Mine. >' " RELEASE " --edit", "v1.3.0");
    holds("# Changelog\n\n## 1.3.0 (2031-12-04)\n\nMine.\n");
}

Test(own_notes, generated_notes_can_be_edited_and_get_the_level_of_the_file)
{
    given_changelog("NEWS.md", "Changes are here, but small\nones are not.\n\n### 1.2.0\n");
    prints("git config semver.notes commits\n"
           "GIT_EDITOR=\"sed -i 's/search (.*/Mine./'\" " RELEASE " --edit\n" MESSAGE,
           "v1.3.0\n## v1.3.0 (2031-12-04)\n\n### Features\n\n- Mine.");
    holds("Changes are here, but small\nones are not.\n\n"
          "### v1.3.0 (2031-12-04)\n\n#### Features\n\n- Mine.\n\n### 1.2.0\n");
}

Test(own_notes, generated_notes_go_only_into_markdown_and_cut_no_sentence)
{
    const char *contents = "Changes are here, but small\nones are not.\n\n* 1.2.0 (May 6, 2030)\n";

    given_changelog("NEWS.md", contents);
    prints("git -c semver.notes=commits semver release\nhead -n 4 NEWS.md | cut -c-9",
           "v1.3.0\nChanges a\nones are \n\n## v1.3.0");
    given_changelog("ChangeLog", contents);
    refuses("git -c semver.notes=commits semver release", 1, "is not Markdown", "semver.notes");
    given_changelog("NEWS.rst", "");
    refuses("git -c semver.notes=commits semver release", 1, "is not Markdown", "semver.notes");
}

Test(own_notes, the_rule_asks_for_a_section)
{
    given_changelog("NEWS", "Unreleased\n- a\n\nVersion 1.2.0\n- b\n");
    given("git config semver.rule.notes error");
    refuses("git semver tag", 1, "'NEWS' has no section for it");
    prints("git -c semver.rule.notes=off semver tag --dry-run\n" RELEASE, "v1.3.0\nv1.3.0");
}

/* Releases 1.0.0 and 1.1.0, each with the section that the shell function `section` prints. */
static const char *init_after(const char *section)
{
    return format("rm -rf .git ./*\n"
                  "git init -q\n"
                  "mkdir doc\n"
                  "section() { %s; }\n"
                  "for v in 1.0.0 1.1.0; do\n"
                  "    old=$(cat doc/NEWS.md 2>/dev/null || :)\n"
                  "    { section; echo \"$old\"; } >doc/NEWS.md\n"
                  "    git add .\n"
                  "    release v$v\n"
                  "done\n"
                  "git semver init --dry-run | sed -n '/NEWS\\|notes =/s/^\t//p'",
                  section);
}

Test(own_notes, init_finds_a_changelog_that_is_written_by_hand)
{
    prints(init_after("printf '## %s\\n- Mine.\\n' $v"),
           "changelogFile = doc/NEWS.md\nnotes = changelog");
    prints(init_after("printf '## v%s (2030-01-01)\\n- a (0123abc)\\n' $v"), "");
    prints(init_after("[ $v = 1.1.0 ] || printf '## %s\\n- Mine.\\n' $v"), "");
}
