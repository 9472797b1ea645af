/* Where settings come from, how their file is read, and components. */
#include "support/random.h"
#include "support/shell.h"

REPOSITORY_SUITE(settings);

Test(settings, flags_beat_git_which_beats_the_file)
{
    write_file(".gitsemver", "[semver]\n\tprefix = file-\n");
    prints("mkdir sub\n"
           "cd sub\n"
           "git semver next minor",
           "file-0.1.0");
    prints("git config --global semver.prefix global-\n"
           "git semver next minor",
           "global-0.1.0");
    prints("git config semver.prefix local-\n"
           "git semver next minor",
           "local-0.1.0");
    prints("GIT_CONFIG=/dev/null git -c semver.prefix=c- semver next minor", "c-0.1.0");
    prints("GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=semver.prefix GIT_CONFIG_VALUE_0=env- \\\n"
           "    git semver next minor",
           "env-0.1.0");
    prints("git -c semver.prefix=c- semver next minor --prefix flag-", "flag-0.1.0");
}

Test(settings, allowed_tags_add_up_and_other_lists_are_replaced)
{
    write_file(".gitsemver", "[semver]\nallow = a\npath = one\n");
    given("change one 'feat: a'\n"
          "change two 'fix: b'");
    prints("git -c semver.allow=b semver validate a b", "");
    refuses("git -c semver.allow= semver validate a", 1, "tag 'a'");
    prints("git semver next\n"
           "git -c semver.path=two semver next",
           "v0.1.0\nv0.0.1");
    prints("git -c semver.path=one -c semver.path=two semver next", "v0.1.0");
}

Test(settings, the_file_reads_the_same_however_it_was_saved)
{
    static const char *const savings[] = {
        "cat",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "sed '1s/^/\\xef\\xbb\\xbf/'",
        "iconv -t UTF-16",
        "sed 's/.*/ &\\xc2\\xa0/;G'",
        "head -c -1",
        "sed -E 's/semver|prefix|leaveZero|type|level|true|major/\\U&/g'",
    };

    write_file("../clean", "[semver]\n"
                           "prefix = r\n"
                           "leaveZero = true\n"
                           "[semver \"type.docs\"]\n"
                           "level = major\n");
    given("commit 'docs: a'");
    for (size_t i = 0; i < sizeof savings / sizeof *savings; i++)
        prints(format("cat ../clean | %s >.gitsemver\n"
                      "git semver next",
                      savings[i]),
               "r1.0.0");
}

/* A bad value is quoted in the error, which so shows what was read. */
Test(settings, slow_the_file_reads_as_git_reads_it)
{
    random_seed(11);
    for (int round = 0; round < 150; round++) {
        struct draft file = {0};

        draft_append(&file, RANDOM_PICK("[semver]\n", "[SemVer] ", "; c\n[x \"a\\\"]\"]\n[semver]",
                                        "[semver ]\n"));
        draft_append(&file, RANDOM_PICK("preBase", "PREBASE\t", "\n\tprebase ", "pre_base"));
        draft_append(&file, RANDOM_PICK("=x", "= x", "=\"\"x", "=\\\nx", ":x"));
        for (size_t i = random_below(6); i; i--)
            draft_append(&file, RANDOM_PICK("a", " b", "\"", "\" c \"", "\\\"", "\\\\", "\\\ny",
                                            "\\z", "#", " ;", "=", "]"));
        write_file(".gitsemver", file.text);

        struct command_result git = shell("git config --file .gitsemver semver.preBase");
        refuses("git semver current", 128,
                git.status ? "bad config line" : format("bad value '%s' for", git.out));
    }
}

Test(settings, the_file_is_data)
{
    write_file("other", "[semver]\nprefix = included-\n");
    write_file(".gitsemver", "[include]\npath = other\n");
    answers("git semver next minor", 0, "v0.1.0", "ignoring 'include.path' in '.gitsemver'");
    refuses("printf '[semver]\\n\\nprefix: v\\n' >.gitsemver\n"
            "git semver next",
            128, "bad config line 3 in '.gitsemver'");
    refuses("printf '[\\0s\\0' >.gitsemver\n"
            "git semver next",
            128, "save it as UTF-8");
    refuses("ln -sf /dev/zero .gitsemver\n"
            "git semver next",
            128, "leads out of the work tree");
}

Test(settings, an_unknown_key_gets_the_nearest_spelling)
{
    static const char *const cases[][2] = {
        {"prefx", "semver.prefix"},
        {"leave-zero", "semver.leaveZero"},
        {"rule.gaps", "semver.rule.gap"},
        {"rules.gap", "semver.rule.gap"},
        {"lib.paht", "semver.lib.path"},
        {"lib.allow", "semver.allow"},
        {"type.docs", "semver.type.docs.level"},
        {"types.docs.level", "semver.type.docs.level"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        answers(format("git -c semver.%s=off semver next minor", cases[i][0]), 0, "v0.1.0",
                format("unknown setting 'semver.%s' on the command line; did you mean '%s'?",
                       cases[i][0], cases[i][1]));
    answers("git -c semver.colour=1 -c semver.rule.nothing=1 semver next minor", 0, "v0.1.0",
            "semver.colour", "semver.rule.nothing", "!did you mean");
}

Test(settings, a_bad_value_names_its_origin)
{
    refuses("git -c semver.preBase=2 semver next", 128,
            "bad value '2' for 'semver.prebase' on the command line", "0 or 1");
    refuses("git -c semver.prefix semver next", 128, "missing value for 'semver.prefix'");
    refuses("git -c semver.prefix='a b' semver next", 128, "cannot hold a space");
    refuses("git -c semver.path=../x semver next", 128, "a path from the top");
    refuses("git -c semver.rule.gap=maybe semver next", 128, "error, warn or off");
    refuses("git -c semver.type.x.level=premajor semver next", 128, "major, minor, patch or none");
    refuses("git -c semver.lib.path=lib semver next", 128, "component 'lib' has no prefix");
    refuses("git config semver.leaveZero perhaps\n"
            "git semver next",
            128, "in '.git/config'", "true or false");
    refuses("printf '[semver]\\nsquashBodies = 1x' >.gitsemver\n"
            "git semver next",
            128, "in '.gitsemver'");
}

/*
 *  lib/v1.0.0, app/v2.0.0---feat (lib)---fix (app)---feat! (library)---M "feat" (app)
 *                                                                  \  /
 *                                                                   wip (app)
 */
Test(settings, components_have_their_own_tags_and_commits)
{
    write_file(".gitsemver", "[semver \"lib\"]\n"
                             "prefix = lib/v\n"
                             "path = ./lib/\n"
                             "[semver \"app\"]\n"
                             "prefix = app/v\n"
                             "path = src/app\n");
    given("change top first\n"
          "tag lib/v1.0.0\n"
          "tag app/v2.0.0\n"
          "change lib/a 'feat: a'\n"
          "change src/app/b 'fix: b'\n"
          "change library 'feat!: c'");
    prints("git semver next --component lib\n"
           "git semver next --component app",
           "lib/v1.1.0\napp/v2.0.1");
    prints("git semver next --prefix lib/v --path lib --path library", "lib/v2.0.0");
    prints("cd src\n"
           "for p in app ../src/./app :/src; do\n"
           "    git semver next --prefix app/v --path $p\n"
           "done | uniq",
           "app/v2.0.1");
    prints("echo x >>library\n"
           "git semver describe --component lib --dirty | mask_ids",
           "1.0.1-0.dev.1+gID");
    prints("git semver changelog --component app | grep -c '^- '", "1");
    given("git switch -qc topic\n"
          "change src/app/b wip\n"
          "git switch -q main\n"
          "merge topic -m 'feat: d'");
    prints("git semver tag --component app\n"
           "git semver audit",
           "app/v2.1.0");
    prints("git tag junk\n"
           "git semver audit --component lib",
           "");
    prints("tag lib/v1.1.0\n"
           "git rm -qr lib\n"
           "commit 'feat!: e'\n"
           "git semver next --component lib",
           "lib/v2.0.0");

    refuses("git semver next --path lbi", 128, "path 'lbi' is in no commit");
    refuses("git semver next --path top/below", 128, "is in no commit");
    refuses("git semver next --path ..", 129, "outside the repository");
    refuses("git semver next --component web", 129, "the components are lib, app");
}
