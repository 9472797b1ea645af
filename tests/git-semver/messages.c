/* The messages that hosting services and teams write, and the settings that correct them. */
#include "support/shell.h"

REPOSITORY_SUITE(messages);

/* The message is given to printf, and is the only commit since v1.0.0. */
static void give(const char *message)
{
    given(format("git tag -l v1.0.0 | grep -q . || release v1.0.0\n"
                 "git reset -q --hard v1.0.0\n"
                 "commit \"$(printf -- \"%s\")\"",
                 message));
}

Test(messages, are_read_through_a_wrapper_a_ticket_or_an_emoji)
{
    static const char *const features[] = {
        "Merged PR 12: feat: search",
        "Merged PR 12: Search\\n\\nfeat: search",
        "Merge pull request 12 from search into main\\n\\nfeat: search",
        "Merge pull request #6 from o/search\\r\\n\\r\\nfeat: search\\r\\n",
        "Merge pull request #6 from o/search\\n\\nABC-12: feat: search",
        "Merge branch 'search' into 'main'\\n\\nfeat: search\\n\\nSee merge request g/p!12",
        "Merged in search (pull request #12)\\n\\nfeat: search\\n\\nApproved-by: A",
        "Pull request #12: feat: search\\n\\nMerge in P/r from search to main",
        "Merge pull request 'feat: search' (#12) from search into main",
        "Merge branch 'search'\\n\\nfeat: search",
        "ABC-12: feat: search",
        "ABC-12 | feat: search",
        "ABC-12 - feat: search",
        "ABC-12 \xe2\x80\x93 feat: search",
        "[ABC-12, ABC-13] feat: search",
        "(#12) feat: search",
        "AB#12 feat: search",
        "[skip ci] feat: search",
        "\xe2\x9c\xa8 feat: search",
        "\xe2\x9a\xa1\xef\xb8\x8f feat: search",
        ":sparkles: feat: search",
        "\xf0\x9f\x8e\x89 ABC-12: feat: search",
    };

    for (size_t i = 0; i < sizeof features / sizeof *features; i++) {
        give(features[i]);
        prints("git semver next\n"
               "git semver changelog | mask_ids | grep '^- '",
               "v1.1.0\n- search (ID)");
    }
}

Test(messages, other_text_before_a_type_hides_it)
{
    static const char *const others[] = {
        "fixup! feat: search",
        "Do not say feat: search",
        "Search\\n\\nfeat: search",
        "ABC-12feat: search",
        "Merge branch 'a'\\n\\nConflicts: a.c\\n\\nfeat: search",
        "Merge pull request #6 from o/search\\n\\nSearch\\n\\nfeat: search",
    };

    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        give(others[i]);
        answers("git semver next", 0, "v1.0.0", "nothing to release");
    }
}

Test(messages, may_announce_a_break_in_the_subject)
{
    give("BREAKING CHANGE: remove the old api");
    prints("git semver next\n"
           "git semver changelog | mask_ids | grep .",
           "v2.0.0\n## Unreleased\n### Breaking changes\n- remove the old api (ID)");
    give("Merged PR 12: feat!: drop the old api");
    prints("git semver next", "v2.0.0");
}

Test(messages, a_near_miss_does_not_count_but_is_announced)
{
    static const char *const misses[] = {
        "fix: a\\n\\nBREAKING CHANGES: api gone",
        "fix: a\\n\\n  BREAKING CHANGE: api gone",
        "fix: a\\n\\nBreaking change: api gone",
        "fix: a\\n\\n* BREAKING CHANGE: api gone",
        "fix: a\\n\\nBREAKING CHANGE\\napi gone",
        "fix: a\\nBREAKING_CHANGE: api gone",
        "BREAKING CHANGES: api gone",
        "feat!(api): api gone",
        "[WIP] feat!: api gone",
        "fix: BREAKING CHANGE: api gone",

    };

    for (size_t i = 0; i < sizeof misses / sizeof *misses; i++) {
        give(misses[i]);
        answers("commit 'fix: b'\n"
                "git semver next",
                0, "v1.0.1", "does not count as breaking");
    }
    prints("git semver 2>&1 | sed -n 's/^hint: if it is: //p' | sh\n"
           "git semver next",
           "v2.0.0");
    give("fix: a\\n\\nThis is no breaking change: the api stays.\\n\\n"
         "Breaking changes come later\\nBreaking changes: none");
    prints("git semver next", "v1.0.1");
}

Test(messages, a_breaking_note_runs_to_the_next_footer)
{
    give("feat: new\\nAPI\\n\\nBREAKING-CHANGE: use open2()\\n\\nIt takes\\nflags.\\nRefs #3\\n"
         "BREAKING CHANGE:\\n\\n- a is gone\\n- b is\\n  gone\\n\\n"
         "Signed-off-by: A <a@example.invalid>");
    prints("git semver changelog | mask_ids | sed 1,4d", "- new API (ID)\n"
                                                         "  - use open2()\n"
                                                         "  - It takes flags.\n"
                                                         "  - a is gone\n"
                                                         "  - b is gone");
    prints("git semver changelog --json | json 'repr(j[\"breaking\"][0][\"note\"])'",
           "'use open2()\\n\\nIt takes\\nflags.\\n\\n- a is gone\\n- b is\\n  gone'");
}

/*  v1.0.0---chore with a quoted BREAKING CHANGE---fix  */
Test(messages, a_setting_corrects_one_commit)
{
    give("chore(deps): update lib\\n\\nBREAKING CHANGE: lib dropped x");
    given("git config -f .gitsemver \"semver.commit.$(git rev-parse --short HEAD).level\" none\n"
          "commit 'fix: b'");
    prints("git semver changelog | mask_ids | grep .\n"
           "git -c semver.rule.level=error semver tag",
           "## Unreleased\n### Fixes\n- b (ID)\n### Other\n- chore(deps): update lib (ID)\nv1.0.1");
    prints("commit 'Add a flag'\n"
           "git config \"semver.commit.$(git rev-parse HEAD | tr a-f A-F).level\" minor\n"
           "git semver next\n"
           "git semver changelog | grep ^###",
           "v1.1.0\n### Features");
    refuses("git -c semver.commit.abc.level=none semver next", 128, "bad commit 'abc'",
            "7 or more");
    refuses("git -c semver.commit.abcdef0.level=big semver next", 128, "bad value 'big'");
}

Test(messages, levels_go_by_scope_and_then_by_type_and_then_by_star)
{
    static const char *const cases[][2] = {
        {"feat(Docs): a", "none"},          {"feat(api): a", "minor"},    {"fix(api): a", "major"},
        {"fix(inner): a", "none"},          {"feat(inner)!: a", "major"}, {"Tidy up", "patch"},
        {"cmake: tidy up", "patch"},        {"docs: a", "patch"},         {"ci: a", "none"},
        {"chore(release): v9.0.0", "none"},
    };

    given("git config 'semver.type.feat(docs).level' none\n"
          "git config 'semver.type.fix(api).level' major\n"
          "git config 'semver.type.*(inner).level' none\n"
          "git config semver.type.ci.level none\n"
          "git config 'semver.type.*.level' patch");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        give(cases[i][0]);
        prints("git semver next --format '%(level)' 2>/dev/null", cases[i][1]);
    }
}

Test(messages, free_form_commits_are_counted_aloud)
{
    given("release v1.0.0\n"
          "commit 'Add a flag' 'cmake: find zlib'");
    prints("git semver | grep -e ^next -e 'are free'\n"
           "git semver --json | json 'j[\"free_form\"]'",
           "next     cannot tell the level from free-form messages\n"
           "         2 commits are free-form, and count for nothing\n2");
    answers("git semver next", 0, "v1.0.0", "all are free-form");
    answers("commit 'docs: a'\n"
            "git semver next --explain",
            0, "v1.0.0", "2 commits are free-form", "!all are");
    answers("git reset -q --hard HEAD~\n"
            "git semver | sed -n 's/.*as a patch: //p' | sh\n"
            "git semver next --explain",
            0, "v1.0.1", "2 commits are free-form, and count as patch");
}

Test(messages, a_near_miss_that_would_raise_the_version_stops_a_release)
{
    give("fix: a\\n\\nBREAKING CHANGES: api gone");
    refuses("git semver tag", 1, "may be a breaking change", "level major", "level patch");
    refuses("git semver release", 1, "may be a breaking change");
    answers("git semver tag -n patch", 0, "v1.0.1", "!may be");
    prints("git semver tag 2>&1 | sed -n 's/^hint: if it is not breaking: //p' | sh\n"
           "git semver tag -n\n"
           "rm .gitsemver",
           "v1.0.1");
    give("docs: a\\n\\nBREAKING CHANGES: api gone");
    refuses("git semver release", 1, "may be a breaking change");
    give("fix: a\\n\\nBREAKING: none\\nBreaking change: N/A\\n\\nBreaking changes:\\n\\nNone.");
    prints("git semver tag -n", "v1.0.1");

    /* Before 1.0.0, a feature raises the version as much. */
    answers("git tag -d v1.0.0 >/dev/null\n"
            "tag v0.1.0\n"
            "commit 'feat: a\n\nBREAKING CHANGES: api gone'\n"
            "git semver tag",
            0, "v0.2.0", "does not count as breaking");
}

Test(messages, a_quoted_footer_means_nothing)
{
    static const char *const cases[][2] = {
        {"<details>\n\nBREAKING CHANGE: x\nRelease-As: 9.0.0\n* feat: b\n</details>", "v1.0.1"},
        {"<details open>\n<details>a</details>\nBREAKING CHANGES: x\n</details>", "v1.0.1"},
        {"````md\n```\nBREAKING CHANGE: x\n```\n````", "v1.0.1"},
        {"~~~\nBREAKING CHANGE: x\n~~~", "v1.0.1"},
        {"> BREAKING CHANGE: x", "v1.0.1"},
        {"<details>a</details>\n```\nb\n```\nBREAKING CHANGE: x", "v2.0.0"},
        {"<details> is now known\n\nBREAKING CHANGE: x", "v2.0.0"},
        {"```\na```\n\nBREAKING CHANGE: x\n```c\nb\n```", "v2.0.0"},
        {"Reason\n~~~~~~\nBREAKING CHANGE: x\n\nResult\n~~~~~~", "v2.0.0"},
    };

    given("release v1.0.0\n"
          "git config semver.squashBodies true");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        prints(format("git reset -q --hard v1.0.0\n"
                      "commit 'fix: a\n\n%s'\n"
                      "git semver next",
                      cases[i][0]),
               cases[i][1]);
}
