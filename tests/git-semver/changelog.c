/* git semver changelog, between two revisions. */
#include "support/shell.h"

REPOSITORY_SUITE(changelog);

/*
 *  v1.0.0---feat---fix!---feat---revert---M---v1.1.0---perf
 *        \                               /
 *         docs---------------------------
 */
Test(changelog, groups_the_commits)
{
    given("release v1.0.0\n"
          "git switch -qc topic\n"
          "commit 'docs: explain'\n"
          "git switch -q main\n"
          "commit 'feat(ui): add a' \\\n"
          "    \"$(printf 'fix: drop b\\n\\nBREAKING CHANGE: b is\\r\\ngone\\n\\nRefs: 1')\"\n"
          "change c 'feat: add c'\n"
          "revert HEAD\n"
          "merge topic\n"
          "tag v1.1.0\n"
          "commit 'perf: speed up'");
    prints("git semver changelog | mask_ids", "## Unreleased\n\n### Fixes\n\n- speed up (ID)");
    prints("git semver changelog 1.0.0 v1.1.0 | mask_ids",
           "## v1.1.0\n\n### Breaking changes\n\n- drop b (ID)\n  - b is gone\n\n"
           "### Features\n\n- **ui:** add a (ID)\n\n### Other\n\n- docs: explain (ID)");
    prints("git semver changelog topic --json |\n"
           "    json 'j[\"from\"], j[\"to\"], j[\"breaking\"][0][\"note\"][-4:],\n"
           "          j[\"features\"][0][\"scope\"], len(j[\"fixes\"]), j[\"other\"]'",
           "topic None gone ui 1 []");
    prints("git semver diff --log | grep -c 'cancels out'", "2");
    answers("git semver changelog v1.1.0 v1.0.0", 0, "## v1.0.0\n\nNo changes.",
            "the other way round");
    refuses("git semver changelog v0.9.0", 128, "unknown revision 'v0.9.0'");
}

Test(changelog, lists_the_lines_of_a_squashed_commit)
{
    given("commit \"$(printf 'Work (#7)\\n\\n* feat: a\\n* fix: b')\"\n"
          "git config semver.squashBodies true");
    prints(
        "git semver changelog | mask_ids | grep .",
        "## Unreleased\n### Features\n- a (ID)\n### Fixes\n- b (ID)\n### Other\n- Work (#7) (ID)");
}

Test(changelog, text_stays_text)
{
    given("commit 'fix(<b>*): <script>&amp; [a](b) `c` _d_ \\ |' '# heading' '12. list' \\\n"
          "    '1.5 times' '- dash'\n"
          "commit \"$(printf 'fix: \\033[31m\\302\\233\\342\\200\\256 caf\\303\\251')\" ''");
    prints("git semver changelog | mask_ids | grep '^- '",
           "- \xef\xbf\xbd\\[31m\xef\xbf\xbd\xef\xbf\xbd caf\xc3\xa9 (ID)\n"
           "- **&lt;b&gt;\\*:** &lt;script&gt;&amp;amp; \\[a\\](b) \\`c\\` \\_d\\_ \\\\ \\| (ID)\n"
           "- (no message) (ID)\n"
           "- \\- dash (ID)\n"
           "- 1.5 times (ID)\n"
           "- 12\\. list (ID)\n"
           "- \\# heading (ID)");
    answers("git semver next --explain", 0, "v0.0.1", "fix: \\x1b[31m\\xc2\\x9b", "!\033");
}

/*  v1.0.0---o---o---o---o---o---o, which `git commit` would not make  */
Test(changelog, odd_commits_are_read_all_the_same)
{
    given("raw() {\n"
          "    headers=$(printf 'tree %s\\nparent %s' $(git rev-parse 'HEAD^{tree}' HEAD))\n"
          "    git update-ref HEAD $({ echo \"$headers\"; cat; } | raw_object commit)\n"
          "}\n"
          "people() { printf 'author a <a> 1 +0000\\ncommitter a <a> 1 +0000\\n'; }\n"
          "release v1.0.0\n"
          "printf 'author nobody\\ncommitter <\\n\\nfix: no author\\n' | raw\n"
          "printf 'author a <a> 1 +0000\\ncommitter a <a> 99999999999999999999999 +0000\\n' | raw\n"
          "{ people; printf '\\nfix: \\377\\300\\200\\355\\240\\200\\0\\1 bytes'; } | raw\n"
          "{ people; printf 'encoding ISO-8859-1\\n\\nfix: caf\\351'; } | raw\n"
          "{ people; printf 'encoding what\\ngpgsig a\\n \\n feat!: b\\n\\nfix: signed'; } | raw\n"
          "{ people; printf '\\nfeat: '; head -c 1048576 /dev/zero | tr '\\0' x; } | raw");
    prints("git semver next", "v1.1.0");
    prints("git semver changelog --json |\n"
           "    json 'len(j[\"features\"][0][\"description\"]),\n"
           "          *[n[\"description\"][-6:] for n in j[\"fixes\"]]'",
           "1048576 signed caf\xc3\xa9  bytes author");
    given("git semver --json | json j\n"
          "git semver changelog | iconv -f UTF-8 -t UTF-16 >/dev/null");
    given("test $(git semver | wc -c) -lt 400");
}

Test(changelog, a_level_does_not_move_a_type_to_another_group)
{
    given("commit 'feat: a' 'docs: b'\n"
          "git config semver.type.feat.level patch\n"
          "git config semver.type.docs.level patch");
    prints("git semver changelog | mask_ids | grep .",
           "## Unreleased\n### Features\n- a (ID)\n### Other\n- docs: b (ID)");
    refuses("git semver changelog HEAD~..HEAD", 128, "is a range, not a revision");
}
