/* A suggested command mends its finding, and loses no message or signature. */
#include "pushing.h"

PUSHING_SUITE(hints);

/* `noted NAME [OPTION...]` makes a tag whose message git would like to tidy. */
#define NOTED                                                                                      \
    "printf '## Notes\\nwrapped  \\n\\n\\n#123 is closed\\n' >../notes\n"                          \
    "noted() { git tag --cleanup=verbatim -F ../notes \"$@\"; }\n"

/* Pastes the command of the first hint that has `lead` before it, out of what `command` says. */
static void follow(const char *command, const char *lead)
{
    given(format("{ %s; } 2>&1 | sed -n '/hint: .*%s/{ s/.*%s[^:]*: //p; q; }' >../hint\n"
                 "test -s ../hint\n"
                 "sh -e ../hint",
                 command, lead, lead));
}

static void has_the_notes(const char *object)
{
    given(format("git cat-file tag %s | sed '1,/^$/d; /^-----BEGIN/,$d' | cmp - ../notes", object));
}

#define SET_ASIDE "$(git for-each-ref --format='%(objectname)' refs/set-aside)"

Test(hints, slow_each_that_makes_a_tag_anew_keeps_its_message)
{
    static const char *const cases[][4] = {
        /* The mistake, the tag that is pushed, the hint's lead, and the tag that is then right. */
        {"noted v1.1", "v1.1", "to make it", "v1.1.0"},
        {"set_both rule.gap error; noted v1.5.0", "v1.5.0", "to make it", "v1.1.0"},
        {"set_both rule.level error; commit 'feat: a'; noted v1.0.1", "v1.0.1", "to make it",
         "v1.1.0"},
        {"noted v1.0.1 HEAD^{tree}", "v1.0.1", "to point it", "v1.0.1"},
        {"noted v1.0.1 v1.0.0~", "v1.0.1", "to move it", "v1.0.1"},
        {"noted rc; git tag v1.0.1 rc; git tag -d rc", "v1.0.1", "object of its own", "v1.0.1"},
        {"set_both rule.signed error; noted v1.0.1", "v1.0.1", "to sign it", "v1.0.1"},
        {"set_both versionFile V; change V 1.0.0; noted v1.0.1; echo 1.0.1 >V; git commit -qam V",
         "v1.0.1", "and then", "v1.0.1"},
    };

    given("signing_key\n"
          "commit a\n"
          "release v1.0.0\n"
          "git push -q origin --tags\n"
          "commit b\n"
          "mkdir ../start\n"
          "cp -a . ../start/work\n"
          "cp -a ../origin ../start");
    for (size_t i = 0; i < 2 * sizeof cases / sizeof *cases; i++) {
        const char *const *words = cases[i / 2];

        given(format(NOTED "rm -rf .git V ../origin\n"
                           "cp -a ../start/work/.git .\n"
                           "cp -a ../start/origin ..\n"
                           "%s\n"
                           "git -C %s semver hook install",
                     words[0], i % 2 ? "../origin" : "."));
        follow(format("git push -q origin %s", words[1]), words[2]);
        has_the_notes(words[3]);
        prints(format("git push -q origin %s", words[3]), "");
    }
}

Test(hints, a_signed_tag_stays_signed)
{
    given(NOTED "signing_key\n"
                "echo \"test@example.invalid $(cat ~/key.pub)\" >~/signers\n"
                "git config gpg.ssh.allowedSignersFile ~/signers\n"
                "commit a\n"
                "noted v1.0 -s");
    follow("git semver audit", "to make it");
    has_the_notes("v1.0.0");
    given("git verify-tag v1.0.0 " SET_ASIDE "\n"
          "git semver audit");
}

Test(hints, a_lightweight_tag_is_annotated)
{
    given("commit a\n"
          "git tag v1.0.0\n"
          "git config semver.rule.annotated error");
    follow("git semver audit", "to annotate it");
    prints("git semver audit", "");
}

Test(hints, a_deleted_tag_leaves_its_message)
{
    given(NOTED "release v1.0.0\n"
                "git push -q origin --tags\n"
                "commit a\n"
                "noted 1.0.0\n"
                "git semver hook install");
    given("git push -q origin 1.0.0 2>../said || true");
    follow("cat ../said", "to delete it");
    follow("cat ../said", "next free version");
    has_the_notes(SET_ASIDE);
    prints("git push -q origin v1.0.1\n"
           "git semver audit",
           "");
}

Test(hints, so_does_one_that_gives_way_to_the_published)
{
    given(NOTED "release v1.0.0\n"
                "git push -q origin --tags\n"
                "commit a\n"
                "noted -f v1.0.0\n"
                "git semver hook install");
    follow("git push -qf ../origin v1.0.0", "published tag back");
    has_the_notes(SET_ASIDE);
    given("test $(git rev-parse v1.0.0) = $(git -C ../origin rev-parse v1.0.0)");
}

Test(hints, a_name_is_permitted_and_a_branch_is_merged)
{
    given("set_both branch 'ma*'\n"
          "commit a\n"
          "git push -q origin main\n"
          "git switch -qc topic\n"
          "release v1.0.0 \"it's\"\n"
          "git semver hook install");
    follow("git push -q origin \"it's\"", "to permit it");
    follow("git push -q origin v1.0.0", "to merge it");
    follow("git push -q origin v1.0.0", "push both");
    prints("git push -q origin \"it's\"\n"
           "git -C ../origin tag | xargs -d '\\n'",
           "it's v1.0.0");
}

#define TOUCHES_NO_TAG "!git tag -d", "!git tag -f"

/*  v2.0.0---v1.1.0---v1.2  */
Test(hints, a_published_tag_is_left_alone)
{
    given("git clone -q ../origin ../early\n"
          "release v2.0.0 v1.1.0 v1.2\n"
          "git push -q origin main --tags\n"
          "git clone -q ../origin ../clone\n"
          "git -C ../early fetch -q");
    refuses("git -C ../origin semver audit", 1, "leave it as it is", TOUCHES_NO_TAG);
    refuses("git -C ../clone semver audit", 1, "leave it as it is", TOUCHES_NO_TAG);
    refuses("git -C ../early semver audit", 1, "leave it as it is", TOUCHES_NO_TAG);
    given("cd ../clone\n"
          "git semver audit 2>&1 | sed -n 's/.*only higher versions: //p' | tail -n 1 | sh -e");

    refuses("git init -q --bare ../mirror\n"
            "git -C ../clone semver hook install >/dev/null\n"
            "git -C ../clone push -q ../mirror --tags",
            1, "a remote has this tag", TOUCHES_NO_TAG);
    refuses("git semver hook install >/dev/null\n"
            "git push -qf origin HEAD:refs/tags/v1.1.0",
            1, "[order]", TOUCHES_NO_TAG);
    succeeds("git tag v2.0.1\n"
             "git -c semver.rule.annotated=warn push -qn origin v2.0.1",
             "does not stop the push", TOUCHES_NO_TAG);

    /* Here nothing shows that the tags were pushed, so the commands ask. */
    given("git for-each-ref >../before\n"
          "git semver audit 2>&1 | sed -n 's/^hint: [^:]*: \\(there=\\)/\\1/p' >../hints\n"
          "test $(wc -l <../hints) = 3\n"
          "sh ../hints || true\n"
          "git for-each-ref | cmp - ../before");
}

Test(hints, another_tag_of_that_name_is_not_replaced)
{
    given(NOTED "commit a\n"
                "noted v1.0.0\n"
                "git config semver.rule.annotated error\n"
                "git semver hook install");
    refuses("git push -q origin HEAD:refs/tags/v1.0.0", 1, "to annotate it", TOUCHES_NO_TAG);
}

Test(hints, no_password_is_repeated)
{
    refuses("release v1.0.0\n"
            "id=$(git rev-parse HEAD)\n"
            "echo \"x $(git rev-parse v1.0.0) refs/tags/v1.0.0 $id\" |\n"
            "    git semver hook pre-push https://me:secret@example.invalid/a.git x",
            1, "git fetch --force https://example.invalid/a.git tag v1.0.0", "!secret");
}

Test(hints, a_server_does_not_replace_one_either)
{
    given(NOTED "git -C ../origin semver hook install\n"
                "release v1.1.0-rc.1\n"
                "noted v1.1.0\n"
                "git push -q origin v1.1.0-rc.1:refs/tags/v1.1.0 2>&1 |\n"
                "    sed -n 's/.*object of its own: //p' >../hint\n"
                "test -s ../hint\n"
                "sh ../hint || true");
    has_the_notes("v1.1.0");
}

Test(hints, every_remote_is_asked_also_after_gc)
{
    given("git init -q --bare ../upstream\n"
          "git remote add upstream ../upstream\n"
          "release v1.1 v1.2\n"
          "git push -q origin main\n"
          "git push -q upstream v1.1\n"
          "git gc -q\n"
          "git semver audit 2>&1 | sed -n 's/^hint: [^:]*: \\(there=\\)/\\1/p' | sh || true");
    prints("git tag | xargs", "v1.1 v1.2.0");
}

Test(hints, a_fetch_in_a_linked_worktree_counts)
{
    refuses("release v1.1\n"
            "git push -q origin main v1.1\n"
            "git tag -d v1.1 >/dev/null\n"
            "git worktree add -q ../linked\n"
            "cd ../linked\n"
            "git fetch -q --tags ../origin\n"
            "git semver audit",
            1, "leave it as it is", TOUCHES_NO_TAG);
}
