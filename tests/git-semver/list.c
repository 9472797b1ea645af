/* The subcommands that look at tags: list, diff, validate and audit. */
#include "support/shell.h"

/*
 *  v1.0.0---v1.9.0---v1.10.0---v2.0.0-rc.1    main
 *        \
 *         v1.0.1
 */
static void make_history(void)
{
    enter_repository();
    given("release v1.0.0\n"
          "git switch -q --detach\n"
          "release v1.0.1\n"
          "git switch -q main\n"
          "commit 'feat: a' 'docs: b'\n"
          "tag v1.9.0\n"
          "release v1.10.0 v2.0.0-rc.1\n"
          "git tag v1");
}

TestSuite(list, .init = make_history, .fini = leave_scratch);

Test(list, ascends_and_filters)
{
    prints("echo $(git semver list)", "v1.0.0 v1.0.1 v1.9.0 v1.10.0 v2.0.0-rc.1");
    prints("echo $(git semver list --merged --stable --reverse)", "v1.10.0 v1.9.0 v1.0.0");
    prints("echo $(git semver list --rev v1.0.1 --format '%(version)')", "1.0.0 1.0.1");
    prints("echo $(git semver list '>=1.9'; git semver list -p '>1.10')",
           "v1.9.0 v1.10.0 v2.0.0-rc.1");
    prints("git semver list '^1' --max\n"
           "git semver list '>1.0.0' --min",
           "v1.10.0\nv1.0.1");
    prints("git semver list '~1.0' --json | json '*[t[\"tag\"] for t in j]'", "v1.0.0 v1.0.1");
    answers("git semver list '^3' --json", 1, "[]", "");
    refuses("git semver list --max --prefix x", 1, "");
    refuses("git semver list '^3' --format '%(nope)'", 129, "unknown placeholder");
    refuses("git semver list --max --min", 129, "cannot be used together");
}

Test(list, diff_compares_tags_or_versions)
{
    prints("git semver diff v1.0.0 v1.0.1\n"
           "git semver diff 7.0.0 v7.0.0+b",
           "patch\nnone");
    prints("git semver diff\n"
           "git semver diff --stable\n"
           "git semver diff 2.0.0-a",
           "premajor\nminor\nprerelease");
    prints("git semver diff --prefix lib/v lib/v1.0.0 2.0.0 --json",
           "{\"from\": \"lib/v1.0.0\", \"to\": \"2.0.0\", \"level\": \"major\"}");
    refuses("git semver diff v1", 129, "'v1' is not a version: missing minor number");
    refuses("git semver diff --rev v1.0.0", 1, "no version below 'v1.0.0'");
    refuses("git semver diff --prefix x", 1, "no version tag");
}

Test(list, diff_log_adds_the_commits)
{
    prints("git semver diff --log 1.9.0 v1.0.0 | mask_ids",
           "minor\n  ID none   docs: b\n  ID minor  feat: a\nthe commits call for: minor");
    prints("git semver diff --log --json | json 'j[\"called_for\"], len(j[\"commits\"])'",
           "none 1");
    refuses("git semver diff --log v0.1.0", 1, "no tag for version 'v0.1.0'");
}

Test(list, validate_checks_names)
{
    refuses("git semver validate v1.2", 1,
            "error: tag 'v1.2' is not a semantic version: missing patch number [name]\n"
            "hint: did you mean 'v1.2.0'?\n"
            "hint: to permit other tags: git config --add semver.allow '<glob>'\n");
    prints("git semver validate v1.2.3 1.2.3-rc.1+b", "");
    refuses("git semver validate", 1, "tag 'v1'");
    prints("git -c semver.allow='v[0-9]' semver validate", "");
    succeeds("git -c semver.rule.name=warn semver validate", "warning: tag 'v1'");
    prints("printf '\\357\\273\\277v1.0.0\\r\\n\\r\\n  v2.0.0 \\n' | git semver validate --stdin\n"
           "echo v1.0.0 | iconv -t UTF-16 | git semver validate --stdin",
           "");
    refuses("printf 'v1.0.0\\0x' | git semver validate --stdin", 1, "'v1.0.0?x'");
    prints("git semver validate --json -- -x v1.0.0 \"$(printf 'a\\377\\033\"')\" |\n"
           "    json '*[ascii(f[\"tag\"]) + f[\"rule\"] + f[\"severity\"]\n"
           "            for f in j[\"findings\"]]'",
           "'-x'nameerror 'a\\ufffd\\x1b\"'nameerror");
}

Test(list, validate_suggests_the_likely_name)
{
    static const char *const cases[][3] = {
        {"V1.2.3", "must be lower case", "did you mean 'v1.2.3'?"},
        {"v01.2.3", "leading zero in major", "did you mean 'v1.2.3'?"},
        {"v1.2.3rc1", "unexpected 'r'", "did you mean 'v1.2.3-rc1'?"},
        {"v1.2.3\xe2\x80\x93rc.1", "typographic dash", "did you mean 'v1.2.3-rc.1'?"},
        {"1.2", "missing patch", "did you mean '1.2.0'?"},
        {"release-1.2.3", "expected the major number", "git config semver.prefix release-"},
        {"build-42", "expected the major number", "!did you mean"},
        {"nightly", "expected the major number", "!did you mean"},
        {"--prefix=v 1.2.3", "does not start with the prefix 'v'", "did you mean 'v1.2.3'?"},
        {"lib/1.2", "does not start with the prefix 'lib/v'", "did you mean 'lib/v1.2.0'?"},
    };

    given("git config semver.lib.prefix lib/v\n"
          "git semver validate lib/v1.0.0");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        refuses(format("git semver validate %s", cases[i][0]), 1, cases[i][1], cases[i][2]);
}

Test(list, audit_and_the_overview_in_json)
{
    prints("git semver audit --json |\n"
           "    json '*[f[\"tag\"] + \":\" + f[\"rule\"] + \":\" + f[\"severity\"]\n"
           "            for f in j[\"findings\"]]'",
           "v1:name:error v1.9.0:gap:warn");
    prints("git semver --json --rev v1.10.0 |\n"
           "    json 'j[\"current\"], j[\"next\"], j[\"level\"], j[\"deciding\"]'",
           "v1.10.0 None none []");
    prints("git semver --json --prefix x | json 'j[\"current\"], j[\"next\"]'", "None x0.1.0");
}
