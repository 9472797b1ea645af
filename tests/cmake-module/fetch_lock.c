/* semver.lock: what it pins, and when it changes. */
#include "project.h"

static void lock_two(void)
{
    enter_scratch();
    given("publish Foo v1.2.0\n"
          "publish Bar v3.0.0");
    project("NONE", FETCH("Foo", "^1", "") FETCH("Bar", "^3", ""));
    given("configure >../log\n"
          "cp semver.lock ../before\n"
          "publish Foo v1.3.0\n"
          "publish Foo v2.0.0\n"
          "publish Foo v2.1.0-rc.1\n"
          "publish Bar v3.1.0");
}

TestSuite(fetch_lock, .init = lock_two, .fini = leave_scratch);

static void lock_is_unchanged(void)
{
    given("cmp semver.lock ../before\n"
          "! ls semver.lock?*");
}

Test(fetch_lock, format_1_is_sorted_json)
{
    prints("sed -e \"s|$SCRATCH||\" \\\n"
           "    -e \"s/$(git -C ../Foo rev-parse v1.2.0^{})/FOO/\" \\\n"
           "    -e \"s/$(git -C ../Bar rev-parse v3.0.0^{})/BAR/\" semver.lock |\n"
           "    diff \"$SOURCE/tests/cmake-module/format-1.lock\" -",
           "");
}

Test(fetch_lock, slow_a_fresh_clone_gets_the_same_commits_without_listing_tags)
{
    given("git init -q\n"
          "git add CMakeLists.txt semver.lock\n"
          "commit a\n"
          "git clone -q . ../clone");
    succeeds("cd ../clone\n"
             "export GIT_TRACE=$SCRATCH/trace\n"
             "configure >../log",
             "adding Foo v1.2.0", "adding Bar v3.0.0");
    given("grep 'git clone' ../trace\n"
          "! grep ls-remote ../trace");
    prints("git -C ../clone status --short --untracked-files=no", "");
}

Test(fetch_lock, slow_a_populated_tree_needs_no_remote_and_the_lock_is_not_touched)
{
    given("rm -rf ../Foo ../Bar\n"
          "touch -t 200001010000 semver.lock ../before");
    succeeds("configure >../log", "adding Foo v1.2.0", "!Warning");
    succeeds("configure >../log --fresh -DSEMVER_LOCKED=ON -DFETCHCONTENT_FULLY_DISCONNECTED=ON",
             "adding Foo v1.2.0");
    given("test ! semver.lock -nt ../before");
}

Test(fetch_lock, slow_a_moved_tag_is_followed_only_by_name)
{
    /* No ref leads to the locked commit any more. */
    given("cd ../Foo\n"
          "git tag -d $(git tag)\n"
          "git checkout -q --orphan other\n"
          "git branch -D main\n"
          "publish Foo v1.2.0 'message(moved)'");
    succeeds("configure_afresh >../log", "adding Foo v1.2.0", "!moved");
    given("cmake --build build --target semver-outdated | grep 'the tag v1.2.0 has moved'");
    succeeds("configure >../log -DSEMVER_UPDATE=ALL", "has moved", "-DSEMVER_UPDATE=Foo",
             "!\nmoved");
    given("git -C ../Foo reflog expire --expire=now --all\n"
          "git -C ../Foo gc -q --prune=now\n"
          "cp semver.lock ../before");
    refuses("configure_afresh >../log", 1, "no longer has the locked commit", "-DSEMVER_UPDATE=Foo",
            "!adding Foo");
    lock_is_unchanged();
    succeeds("configure >../log -DSEMVER_UPDATE=Foo", "has moved", "\nmoved");
}

Test(fetch_lock, slow_only_the_package_that_changed_is_resolved)
{
    project("NONE", FETCH("Foo", "^1.1", "") FETCH("Bar", "^3", ""));
    succeeds("configure >../log", "adding Foo v1.2.0");
    prints("locked Foo ranges", "[{'by': 'CMakeLists.txt', 'range': '^1.1'}]");
    project("NONE", FETCH("Foo", "^2", "") FETCH("Bar", "^3", ""));
    succeeds("configure >../log", "adding Foo v2.0.0", "adding Bar v3.0.0");
    given("git clone -q ../Bar ../fork");
    project("NONE",
            FETCH("Foo", "^2", "") "semver_fetch(Bar ^3 GIT_REPOSITORY $ENV{SCRATCH}/fork)");
    succeeds("rm -rf ../Bar\n"
             "configure >../log",
             "adding Bar v3.1.0");
}

Test(fetch_lock, locked_mode_refuses_any_change)
{
    static const char *const changes[][2] = {
        {FETCH("Foo", "^2", ""), "its Foo 1.2.0 does not fit"},
        {FETCH("Foo", "^1.1", ""), "Foo: other ranges"},
        {FETCH("Foo", "^1", "PREFIX v"), "another URL, PREFIX or TAG_FORMAT"},
        {FETCH("Baz", "^1", ""), "no entry for Baz"},
        {FETCH("Foo", "^1", "") "semver_require(Foo ^1.3)", "its Foo 1.2.0 does not fit"},
        {"set(SEMVER_UPDATE Foo)\n" FETCH("Foo", "^1", ""), "Foo: 1.3.0"},
    };

    given("configure >../log -DSEMVER_LOCKED=ON");
    for (size_t i = 0; i < sizeof changes / sizeof *changes; i++) {
        project("NONE", changes[i][0]);
        refuses("configure >../log", 1, "SEMVER_LOCKED is on", changes[i][1]);
        lock_is_unchanged();
    }
}

Test(fetch_lock, slow_an_update_happens_once)
{
    refuses("configure >../log -DSEMVER_UPDATE=Fooo", 1, "\"Fooo\"", "some of: foo, bar");
    lock_is_unchanged();
    succeeds("configure >../log -DSEMVER_UPDATE=foo", "adding Foo v1.3.0", "adding Bar v3.0.0",
             "!Warning");
    given("grep 'Foo goes from 1.2.0 to 1.3.0' ../log\n"
          "publish Foo v1.4.0");
    succeeds("configure >../log", "adding Foo v1.3.0");
    succeeds("configure >../log -DSEMVER_UPDATE=ALL", "adding Foo v1.4.0", "adding Bar v3.1.0");
    given("publish Foo v1.5.0\n"
          "publish Bar v3.2.0");
    succeeds("configure >../log '-DSEMVER_UPDATE=Foo;Bar'", "adding Foo v1.5.0",
             "adding Bar v3.2.0");
}

Test(fetch_lock, slow_what_an_option_leaves_out_stays_until_all_is_updated)
{
    project("NONE", "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo)\n"
                    "if(TESTS)\n"
                    "semver_fetch(Bar \"^3\" GIT_REPOSITORY file://$ENV{SCRATCH}/Bar)\n"
                    "semver_require(Foo ^1.1)\n"
                    "endif()");
    given("configure >../log -DTESTS=ON\n"
          "cp semver.lock ../before");
    given("configure >../log -DTESTS=OFF -DSEMVER_LOCKED=ON");
    lock_is_unchanged();
    given("configure >../log -DSEMVER_LOCKED=OFF -DSEMVER_UPDATE=ALL\n"
          "grep 'Bar: dropped' ../log");
    prints("json 'list(j[\"packages\"])' <semver.lock", "['Foo']");
}

Test(fetch_lock, slow_a_changed_lock_makes_the_build_configure)
{
    given("configure >../log -DSEMVER_UPDATE=Foo");
    prints("cmake --build build 2>&1 | grep adding || true", "");
    prints("sleep 1\n"
           "cp ../before semver.lock\n"
           "cmake --build build 2>&1 | grep 'adding Foo'",
           "adding Foo v1.2.0");
}

Test(fetch_lock, the_target_shows_what_is_outdated)
{
    prints("cmake --build build --target semver-outdated | grep -v %",
           "Package  Locked  In range  Highest\n"
           "Bar      3.0.0   3.1.0     3.1.0\n"
           "Foo      1.2.0   1.3.0     2.0.0");
    lock_is_unchanged();
    succeeds("rm -rf ../Bar\n"
             "! cmake --build build --target semver-outdated >&2",
             "Bar      3.0.0   ?         ?", "1.3.0", "cannot list the tags of Bar");
}

Test(fetch_lock, slow_a_failure_leaves_the_lock_as_it_was)
{
    project("NONE", FETCH("Foo", "^2", "") FETCH("Bar", "^4", ""));
    refuses("configure >../log", 1, "no tag of Bar", "The nearest are v3.0.0, v3.1.0.");
    lock_is_unchanged();
    given("rm -rf ../Bar");
    refuses("configure >../log", 1, "cannot list the tags of Bar at file://",
            "does not appear to be a git repository");
    project("NONE", FETCH("Foo", "^2", "") FETCH("Bar", "^3", ""));
    refuses("configure_afresh >../log", 1, "cannot fetch Bar 3.0.0",
            "does not appear to be a git repository");
    lock_is_unchanged();
    project("NONE", FETCH("Foo", "^2", ""));
    given("mv semver.lock lock\n"
          "ln -s lock semver.lock\n"
          "configure >../log\n"
          "test -L semver.lock");
    prints("locked Foo version", "2.0.0");
}

Test(fetch_lock, slow_a_link_that_leaves_the_project_is_read_but_not_written)
{
    given("mv semver.lock \"$PWD.lock\"\n"
          "ln -s \"$PWD.lock\" semver.lock");
    succeeds("configure >../log", "adding Foo v1.2.0");
    refuses("configure >../log -DSEMVER_UPDATE=Foo", 1, "symbolic link", "outside the project");
    lock_is_unchanged();
    given("! ls \"$PWD\".lock?*");
}

Test(fetch_lock, slow_a_lock_that_cannot_be_trusted_is_an_error)
{
    static const char *const damages[][2] = {
        {"sed '5s/^/<<<<<<< HEAD\\n/'", "semver.lock:5: the lock has a merge conflict"},
        {"head -c 200", "the lock is damaged: it ends too early"},
        {"head -c 0", "the lock is damaged: it ends too early"},
        {"sed 's/\"format\": 1/\"format\": 2, \"more\": 0/'", "has format 2"},
        {"sed /format/d", "it has no format number"},
        {"sed 's/\"commit\": \"/&--upload-pack=/'",
         "semver.lock:5: the lock is damaged: the commit is not"},
        {"sed 's/\"3.0.0\"/\"3.0.0)\"/'", "is no version"},
        {"sed 's/\"Bar\"/\"foo\"/'", "\"Foo\" is there twice"},
        {"sed 's/\"tag\"/\"tga\"/'", "\"tga\" is unknown"},
        {"sed 's/\"tag\": \"/&\\\\u001ecommit=/'", "control character"},
        {"sed '$s/$/}/'", "there is more after its end"},
    };

    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++) {
        given(format("%s ../before >semver.lock\n"
                     "cp semver.lock ../damaged",
                     damages[i][0]));
        refuses("configure >../log", 1, damages[i][1], "!adding");
        refuses("configure >../log -DSEMVER_UPDATE=ALL", 1, damages[i][1]);
        given("cmp semver.lock ../damaged");
    }
}

Test(fetch_lock, slow_it_reads_the_same_however_it_was_saved)
{
    static const char *const savings[] = {
        "sed 's/$/\\r/'",
        "sed '1s/^/\\xef\\xbb\\xbf/'",
        "iconv -t UTF-16",
        "python3 -m json.tool --compact",
        "sed 's/$/ \\n/; s/Foo\"/F\\\\u006fo\"/'",
    };

    for (size_t i = 0; i < sizeof savings / sizeof *savings; i++) {
        given(format("%s <../before >semver.lock\n"
                     "cp semver.lock ../saved",
                     savings[i]));
        succeeds("configure >../log", "adding Foo v1.2.0");
        given("cmp semver.lock ../saved");
    }
    given("sed '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/' ../before >semver.lock\n"
          "cp semver.lock ../saved\n"
          "configure >../log -DSEMVER_UPDATE=Foo");
    prints("diff ../saved semver.lock | grep -c '^>'", "3");
}

Test(fetch_lock, slow_the_project_may_be_in_a_directory_like_a_generator_expression)
{
    succeeds("mkdir '../g$<x>'\n"
             "cp CMakeLists.txt semver.lock '../g$<x>'\n"
             "rm -rf build\n"
             "cmake -S '../g$<x>' -B build -DCMAKE_PREFIX_PATH=$PREFIX >../log\n"
             "cmake --build build --target semver-outdated >&2",
             "Foo      1.2.0   1.3.0     2.0.0");
}
