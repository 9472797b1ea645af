/* git semver tag. */
#include "support/shell.h"

REPOSITORY_SUITE(tag);

/*  v1.0.0---feat  */
Test(tag, creates_an_annotated_tag_once)
{
    given("release v1.0.0\n"
          "commit 'feat: a'");
    prints("git semver tag --dry-run\n"
           "git tag",
           "v1.1.0\nv1.0.0");
    refuses("git semver tag --format '%(oops)'", 129, "unknown placeholder");
    prints("git semver tag\n"
           "git tag -l --format='%(objecttype) %(subject)' v1.1.0",
           "v1.1.0\ntag Release v1.1.0");
    refuses("git semver tag -s --preid rc --prefix v", 1, "nothing to release",
            "git semver tag patch --preid=rc --sign --prefix=v\n");
    answers("git semver tag major -nm x", 0, "v2.0.0", "released already, as 'v1.1.0'");
}

/*  v1.0.0---fix---feat  */
Test(tag, takes_a_message_and_a_revision)
{
    given("release v1.0.0\n"
          "commit 'fix: a' 'feat: b'");
    prints("git semver tag --rev HEAD~ -m '# $(one); \"two\"' -m--three\n"
           "git tag -l --format='%(contents)' --points-at HEAD~",
           "v1.0.1\n# $(one); \"two\"\n\n--three\n");
}

/*  v1.0.0---feat  */
Test(tag, applies_the_rules_first)
{
    given("release v1.0.0\n"
          "commit 'feat: a'");
    refuses("git -c semver.rule.level=error semver tag patch", 1,
            "error: tag 'v1.0.1' is too small a step", "[level]");
    refuses("git -c semver.branch=stable semver tag", 1, "[branch]");
    refuses("git -c semver.versionFile=VERSION semver tag", 1, "[file]");
    refuses("git -c semver.rule.signed=error semver tag", 1, "again with -s");
    prints("git tag", "v1.0.0");
    answers("git -c semver.rule.annotated=error -c semver.branch=main semver tag patch", 0,
            "v1.0.1", "warning:", "[level]");
}

Test(tag, signs_as_git_would)
{
    given("signing_key\n"
          "echo \"test@example.invalid $(cat ~/key.pub)\" >~/signers\n"
          "git config gpg.ssh.allowedSignersFile ~/signers\n"
          "git config semver.rule.signed error");
    given("commit 'feat: a'\n"
          "git semver tag -s\n"
          "git verify-tag v0.1.0");
    given("commit 'feat: b'\n"
          "git -c tag.gpgSign semver tag\n"
          "git verify-tag v0.2.0");
    given("commit 'feat: c'\n"
          "git -c tag.forceSignAnnotated semver tag\n"
          "git verify-tag v0.3.0\n"
          "git semver audit");
    refuses("rm ~/key\n"
            "commit 'feat: d'\n"
            "git semver tag -s",
            128, "could not create tag 'v0.4.0'");
    prints("git tag -l v0.4.0", "");
}

Test(tag, signs_with_gpg)
{
    skip_unless("command -v gpg && command -v gpgconf");
    given("gpg --batch --quiet --passphrase '' --quick-generate-key test@example.invalid ed25519\n"
          "trap 'gpgconf --kill gpg-agent' EXIT\n"
          "git config user.signingKey test@example.invalid\n"
          "git config semver.rule.signed error\n"
          "commit 'feat: a'\n"
          "echo Notes | git semver tag -s -F -\n"
          "git verify-tag v0.1.0\n"
          "git semver audit");
    refuses("trap 'gpgconf --kill gpg-agent' EXIT\n"
            "commit 'feat: b'\n"
            "git -c user.signingKey=nobody@example.invalid semver tag -s",
            128, "could not create tag 'v0.2.0'");
    prints("git tag", "v0.1.0");
}

Test(tag, takes_a_message_of_any_size_from_a_file)
{
    given("commit 'feat: a'\n"
          "seq -f '# Heading %g' 30000 >../notes");
    refuses("git semver tag -F ../absent", 128, "cannot read '../absent'");
    refuses("echo | git semver tag -F -", 128, "is empty");
    refuses("git semver tag -F ../notes -m a", 129, "cannot be used together");
    prints("sed 's/$/\\r/' ../notes | iconv -t UTF-16 | git semver tag -F -\n"
           "git cat-file tag v0.1.0 | sed '1,/^$/d' | cmp - ../notes",
           "v0.1.0");
}

Test(tag, says_that_it_was_made_if_it_cannot_print_it)
{
    given("commit a");
    refuses("git semver tag patch >/dev/full", 128, "tag 'v0.0.1' was made, but cannot write");
    refuses("git-semver tag patch >&-", 128, "tag 'v0.0.2' was made");
    refuses("python3 -c 'import os, subprocess; r, w = os.pipe(); os.close(r)\n"
            "exit(subprocess.call([\"git-semver\", \"tag\", \"patch\"], stdout=w))'",
            128, "tag 'v0.0.3' was made");
}

Test(tag, runs_at_once_never_overwrite_or_lose_a_tag)
{
    for (int round = 1; round <= 10; round++) {
        given("commit 'feat: a'\n"
              "rm -f ../run-*\n"
              "for i in 1 2 3 4; do\n"
              "    (set +e; git semver tag -m $i >/dev/null 2>&1; echo $? $i >../run-$i) &\n"
              "done\n"
              "wait");
        prints("cut -c1 ../run-* | sort | xargs", "0 1 1 1");
        given(format("test \"$(grep -h ^0 ../run-*)\" = \\\n"
                     "    \"0 $(git tag -l --format='%%(subject)' v0.%d.0)\"",
                     round));
    }
}
