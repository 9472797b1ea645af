/* What a release writes for semver.versionLine. */
#include "support/shell.h"

REPOSITORY_SUITE(lines);

#define RELEASE "GIT_COMMITTER_DATE='2031-03-04 05:06:07Z' git semver release"
#define COUNT(array) (sizeof(array) / sizeof *(array))

static void given_setting(const char *setting)
{
    write_file("../setting", setting);
    given("git config --file .gitsemver --add semver.versionLine \"$(cat ../setting)\"");
}

#define given_release() given("git add .\nrelease v1.2.3\ncommit 'feat: a'")

Test(lines, each_placeholder_is_written)
{
    /* The template, and its text in 1.2.3, in 1.10.0-rc.1+b7 and in 1.10.0. */
    static const char *const cases[][4] = {
        {"%(version)", "1.2.3", "1.10.0-rc.1+b7", "1.10.0"},
        {"%(tag)", "v1.2.3", "v1.10.0-rc.1+b7", "v1.10.0"},
        {"%(prefix)%(major).%(minor)", "v1.2", "v1.10", "v1.10"},
        {"%(major),%(minor:03),%(patch)", "1,002,3", "1,010,0", "1,010,0"},
        {"%(suffix)", "", "-rc.1", ""},
        {"%(prerelease)/%(build)", "/", "rc.1/b7", "/"},
        {"%(debian)", "1.2.3", "1.10.0~rc.1+b7", "1.10.0"},
        {"%(rpm)", "1.2.3", "1.10.0~rc.1^b7", "1.10.0"},
        {"%(pep440)", "1.2.3", "1.10.0rc1+b7", "1.10.0"},
        {"%(docker)", "1.2.3", "1.10.0-rc.1_b7", "1.10.0"},
        {"%(major*10000+minor*100+patch)", "10203", "11000", "11000"},
        {"0x%(major*65536+minor*256+patch:06x)", "0x010203", "0x010a00", "0x010a00"},
        {"0x%(major*256+minor:X)", "0x102", "0x10A", "0x10A"},
        {"%(date)", "2029-12-24", "2031-03-04", "2031-03-04"},
        {"%(date:%B %-d, %Y)", "May 24, 2029", "March 4, 2031", "March 4, 2031"},
        {"%(date:%a %b %e %T)", "Mon May  12 23:59:59", "Tue Mar   4 05:06:07",
         "Tue Mar   4 05:06:07"},
        {"%(date:%A %y%m%d %-j)", "Monday 291224 358", "Tuesday 310304 63", "Tuesday 310304 63"},
        {"%(current):%(revision):%(age)", "3:4:1", "4:0:2", "4:0:2"},
        {"5% %%(a) %(major)", "5% %(a) 1", "5% %(a) 1", "5% %(a) 1"},
    };
    const char *contents[] = {"", "", ""};

    for (size_t i = 0; i < COUNT(cases); i++) {
        given_setting(format("a:%c=\"%s\"", (int)('A' + i), cases[i][0]));
        for (size_t j = 0; j < COUNT(contents); j++)
            contents[j] = format("%s%c=\"%s\"\n", contents[j], (int)('A' + i), cases[i][j + 1]);
    }
    write_file("a", contents[0]);
    given_release();
    prints(RELEASE " 1.10.0-rc.1+b7 >/dev/null 2>&1\ncat a\necho", contents[1]);
    prints(RELEASE " 1.10.0 >/dev/null 2>&1\ncat a\necho", contents[2]);
    answers("git semver audit", 0, "", "![file]");
}

Test(lines, only_what_is_meant_matches)
{
    given_setting("a:VERSION %(version)");
    given_setting("a:foo-%(version)");
    given_setting("a:series %(major).%(minor)");
    write_file("a", "VERSION \t 1.2.3. MIN_VERSION 1.0.0 VERSION 1.2.2.4\n"
                    "foo-1.2.3-linux.zip foo-1.3.0-dev foo-1.2.3+git foo-1.2\n"
                    "series 1.2, series 1.2.3\n");
    given_release();
    prints(RELEASE "\ncat a", "v1.3.0\n"
                              "VERSION \t 1.3.0. MIN_VERSION 1.0.0 VERSION 1.2.2.4\n"
                              "foo-1.3.0-linux.zip foo-1.3.0 foo-1.3.0 foo-1.2\n"
                              "series 1.3, series 1.2.3");
}

Test(lines, a_date_is_english_in_any_locale)
{
    skip_unless("command -v localedef");
    write_file(
        "../locale",
        "LC_TIME\nmon \"a\";\"b\";\"Maerz\";\"d\";\"e\";\"f\";\"g\";\"h\";\"i\";\"j\";\"k\";\"l\"\nEND LC_TIME\n");
    given_setting("a:%(date:%B %Y)");
    write_file("a", "May 2029\n");
    given_release();
    /* localedef warns of the categories that are left out. */
    prints("localedef -c -i ../locale \"$HOME/xx\" 2>/dev/null || true\n"
           "unset LC_ALL\n"
           "export LOCPATH=$HOME LC_TIME=xx\n"
           "date -d 2031-03-04 +%B\n" RELEASE "\n"
           "cat a",
           "Maerz\nv1.3.0\nMarch 2031");
}

Test(lines, every_other_byte_stays)
{
    static const char *const savings[] = {
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "printf '\\357\\273\\277'; cat",
        "sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16",
        "printf '\\376\\377'; iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t ISO-8859-1",
        "head -c -1",
    };

    given_setting("*.txt:%(version)");
    write_file("../before", "1.2.3\ncaf\xc3\xa9 1.2.3\n\t1.2.3 \n");
    write_file("../after", "1.3.0\ncaf\xc3\xa9 1.2.3\n\t1.3.0 \n");
    for (size_t i = 0; i < COUNT(savings); i++)
        given(format("{ %s; } <../before >%zu.txt", savings[i], i));
    given_release();
    prints(RELEASE, "v1.3.0");
    for (size_t i = 0; i < COUNT(savings); i++)
        prints(format("{ %s; } <../after | cmp - %zu.txt", savings[i], i), "");
}

Test(lines, a_glob_passes_over_links_and_binary_and_other_files)
{
    given_setting("src/*.h:foo %(version)");
    given("mkdir -p src/deep\n"
          "echo 'foo 1.2.3' | tee ../outside a.h src/a.c src/a.h 'src/deep/b [1].h'\n"
          "echo other >src/other.h\n"
          "printf 'foo 1.2.3\\n\\0' >src/binary.h\n"
          "ln -s ../../outside src/link.h");
    given_release();
    prints("cd src/deep\n" RELEASE "\n"
           "git diff --name-only HEAD~\n"
           "cat ../link.h",
           "v1.3.0\nsrc/a.h\nsrc/deep/b [1].h\nfoo 1.2.3");
}

Test(lines, a_component_has_its_own)
{
    prints("mkdir lib\n"
           "echo 'lib lib/v1.2.3' >lib/a\n"
           "echo 'all v1.2.3' >a\n"
           "git config semver.versionLine 'a:all %(tag)'\n"
           "git config semver.lib.prefix lib/v\n"
           "git config semver.lib.path lib\n"
           "git config semver.lib.versionLine 'lib/a:lib %(tag)'\n"
           "git add .\n"
           "release v1.2.3 lib/v1.2.3\n"
           "change lib/b 'fix: a'\n" RELEASE " --component lib\n"
           "cat a lib/a\n"
           "git semver audit",
           "lib/v1.2.4\nall v1.2.3\nlib lib/v1.2.4");
}

Test(lines, a_dry_run_shows_them)
{
    given_setting("a:foo %(version)");
    write_file("a", "foo 1.2.3\n");
    given_release();
    prints("save_state\n" RELEASE " --dry-run | grep '^[-+]foo'\n"
           "state_is_unchanged",
           "-foo 1.2.3\n+foo 1.3.0");
}

Test(lines, a_bad_one_says_what_to_write_and_nothing_changes)
{
    static const struct {
        const char *setting;
        int status;
        const char *message;
    } cases[] = {
        {"a", 128, "write a file and a template"},
        {":foo %(version)", 128, "write a file and a template"},
        {"a:foo 1.2.3", 128, "write %(version) where the version stands"},
        {"a:foo %(version", 128, "lacks its ')'"},
        {"a:foo %(Major)", 128, "unknown placeholder '%(Major)'; there are %(major)"},
        {"a:foo %(minor*100+major)", 128, "write one as %(major*10000+minor*100+patch)"},
        {"a:foo %(major+minor)", 128, "is not a packed number"},
        {"a:foo %(major:2)", 128, "is not a packed number"},
        {"a:foo %(major*99999999999999999999)", 128, "is not a packed number"},
        {"a:foo %(date:%Q)", 128, "a date takes %Y"},
        {"a:foo\n%(version)", 128, "one template for each line"},
        {"a:%(date:%F%F%F%F%F%F%F%F%F%F%F%F%F)", 128, "too long"},
        {"../outside:foo %(version)", 128, "not within the work tree"},
        {"/a:foo %(version)", 128, "write a path from its top"},
        {"a:bar %(version)", 1, "write a stretch of the line"},
        {"*.c:foo %(version)", 1, "HEAD has no regular file '*.c'"},
        {"untracked:foo %(version)", 1, "or commit it"},
        {".git/a:foo %(version)", 1, "HEAD has no regular file"},
        {"link:foo %(version)", 1, "'link' is a link"},
        {"up/outside:foo %(version)", 1, "HEAD has no regular file"},
        {"module:foo %(version)", 1, "or a submodule"},
        {"module/a:foo %(version)", 1, "HEAD has no regular file"},
        {"sparse/a:foo %(version)", 1, "check that out"},
        {"wide:foo %(version)", 1, "save it as UTF-8"},
        {"a:number %(major*100+minor*10+patch)", 1, "give it larger factors"},
        {"a:number %(major)%(minor:01)%(patch)", 1, "or more digits"},
        {"a:number %(major*9999999999999999999+minor*999999999999999999)", 1, "outgrows"},
        {"a:foo %(pep440)", 1, "cannot be written as '%(pep440)'"},
        {"a:number %(current)", 1, "libtool"},
        {"a:%(date:%e) May", 1, "would not read back"},
        {"a:rpm %(version)", 1, "would not read back"},
        {"a:good 1.2.3 of %(date:%Y)", 1, "keep what another template writes out of this one"},
    };

    given("git init -q module\n"
          "mkdir sparse\n"
          "echo 'foo 1.2.3' | tee ../outside .git/a module/a sparse/a >a\n"
          "iconv -t UTF-16LE a >wide\n"
          "printf 'good 1.2.3 of 2029\\nnumber 123\\nrpm 1.2.3-1\\n12 May\\n' >>a\n"
          "(cd module && git add a && commit a)\n"
          "ln -s a link\n"
          "ln -s .. up\n"
          "git config semver.versionLine 'a:good %(version)'");
    given_release();
    given("git sparse-checkout set other\n"
          "cp a untracked\n"
          "save_state");
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_file("../setting", cases[i].setting);
        for (int dry = 0; dry <= 1; dry++)
            refuses(format("export GIT_COMMITTER_DATE=2031-03-04T12:00Z\n"
                           "git -c semver.versionLine=\"$(cat ../setting)\" semver release %s "
                           "1.10.0-next.1",
                           dry ? "--dry-run" : ""),
                    cases[i].status, cases[i].message, "!taken back");
    }
    prints("state_is_unchanged\ncat ../outside .git/a module/a | uniq", "foo 1.2.3");
}

Test(lines, one_that_writes_a_part_of_a_version_file_is_named)
{
    given_setting("a.h:A_MINOR %(minor)");
    write_file("a.h", "#define A_VERSION \"1.2.3\"\n#define A_MAJOR 1\n#define A_MINOR 2\n");
    given_release();
    refuses("git -c semver.versionFile=a.h semver release", 1, "remove one of them");
}
