/* The command semver. */
#include "values.h"

SCRATCH_SUITE(cli);

Test(cli, filters_and_sorts)
{
    prints("semver 1.10.0 v1.2.3 1.9.0+b 1.2.3-rc.1", "1.2.3-rc.1\n1.2.3\n1.9.0\n1.10.0");
    prints("semver --reverse -r '^1' --range='<1.10' 1.10.0 1.2.3 1.9.0", "1.9.0\n1.2.3");
    prints("semver --dialect sbt -r '<=1.2' 1.2-beta-10 1.2-beta-2 1.3",
           "1.2.0-beta-2\n1.2.0-beta-10");
    prints("semver -c --rtl --build ci.7 1.2.3.4", "2.3.4+ci.7");
    prints("semver 1.2.3 -i prerelease --preid beta -n 1 --build b.7", "1.2.4-beta.1+b.7");
    answers("semver -r '^2' 1.0.0", 1, "", "!error");
    answers("semver 1.02.3 1.0.0", 0, "1.0.0", "warning: invalid version '1.02.3': leading zero");
    answers("semver -i minr 1.0.0", 0, "1.0.1", "unknown level 'minr'");
    refuses("semver -r '^^' 1.0.0", 1, "error: invalid range '^^'");
    refuses("semver 1.0.0 -r", 1, "option '-r' needs a value");
    refuses("semver 1.0.0 --build 'a b'", 1, "invalid build metadata 'a b'");
    refuses("semver 1.0.0 -i prepatch --preid a_b", 1, "invalid identifier 'a_b'");
    refuses("semver " MAX ".0.0 -i major", 1, "major number would overflow");
}

Test(cli, a_list_reads_the_same_however_it_was_saved)
{
    static const char *const savings[] = {
        "cat",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "sed 's/.*/ \\t&\\xc2\\xa0 /;G'",
        "head -c -1",
        "sed '1s/^/\\xef\\xbb\\xbf/'",
        "sed 's/$/\\r/' | iconv -t UTF-16",
        "sed '1s/^/\\xef\\xbb\\xbf/' | iconv -t UTF-16BE",
    };

    write_file("list", "2.0.0\nv1.10.0\n=1.9.0\n");
    for (size_t i = 0; i < COUNT(savings); i++) {
        prints(format("cat list | %s | semver -", savings[i]), "1.9.0\n1.10.0\n2.0.0");
        prints(format("sed 1q list | %s | semver --dialect salve - 1.0.0", savings[i]),
               "1.0.0\n2.0.0");
    }
}

Test(cli, a_long_list_is_sorted_and_filtered_as_a_whole)
{
    given("awk 'BEGIN { for (i = 0; i < 6e4; i++) for (j = 0; j <= i % 7; j++)\n"
          "    print int(i / 600) \".\" int(i / 2) % 300 \".0\" (i % 2 ? \"\" : \"-rc\") }' \\\n"
          "        >sorted\n"
          "shuf --random-source=sorted sorted >list");
    given("semver - <list | cmp - sorted");
    given("semver --reverse - <list | tac | cmp - sorted");
    given("grep '^7[.].*0$' sorted | sed s/$/+b/ >expected\n"
          "semver -r ^7 --build b - <list | cmp - expected");
    prints("semver -r '<0.0.1' - <sorted", "0.0.0\n0.0.0");
    prints("semver -r ^^ - <list 2>&1 | grep -c -e error -e '^[0-9]'", "1");
}

Test(cli, lines_that_are_no_versions_are_reported_once)
{
    answers("printf '1.0.0\\nv1\\n\\033[2J\\n' | semver -", 0, "1.0.0",
            "line 2: invalid version 'v1'", "skipped 2 lines", "!\033");
    answers("printf '\\360\\237\\230\\200\\n' | iconv -t UTF-16 | semver -", 1, "",
            "'\xf0\x9f\x98\x80'");
    refuses("echo | semver -", 1, "no version on standard input");
    refuses("semver - <.", 2, "cannot read standard input");
}

Test(cli, version_subcommands)
{
    prints("semver valid 1.2.3-a+b", "1.2.3-a+b");
    prints("semver valid -l =01.2.3", "1.2.3");
    prints("semver valid --dialect npm v1.2.3\n"
           "semver get prerelease 1.2.3-a",
           "1.2.3\na");
    refuses("semver valid -p v1.2.3", 1, "expected the major number");
    prints("semver normalize 1.1.1w", "1.1.1+w");
    refuses("semver normalize unknown", 2, "invalid version 'unknown'");
    prints("semver compare v1.9.0 1.10.0\n"
           "semver compare 1.0.0+a 1.0.0",
           "-1\n0");
    prints("semver compare --dialect=sbt 1-a-10 1-a-2", "1");
    prints("semver diff 1.0.0 1.1.0-a\n"
           "semver diff 1.0.0 1.0.0",
           "preminor\nnone");
    prints("for part in major pre build primary; do semver get $part 1.2.3-a+b; done",
           "1\na\nb\n1.2.3");
    prints("semver set pre '' 1.2.3-a+b\n"
           "semver set -- pre -p 1.2.3",
           "1.2.3+b\n1.2.3--p");
    refuses("semver set minor 01 1.2.3", 2, "invalid value '01': leading zero");
    refuses("semver get epoch 1.2.3", 2, "unknown part 'epoch'", "primary");
    prints("semver bump patch 0.0.0-pre", "0.0.1");
    refuses("semver bump prerelease 1.0.0", 2, "cannot bump by");
    refuses("semver bump major " MAX ".0.0", 2, "would overflow");
}

Test(cli, range_subcommands)
{
    prints("semver satisfies v1.5.0 '^1.5 || ~2.0.3'", "");
    answers("semver satisfies --explain 2.0.0 '^1'", 1,
            "2.0.0 fails '^1': it is not below 2.0.0, the upper bound", "");
    prints("semver range render --dialect salve '=1.2.X'", "1.2.x");
    prints("semver range simplify '1.x || 1.5 - 2'", ">=1.0.0 <3.0.0");
    prints("semver range and '^1' '>=1.5'\n"
           "semver range or -p 1 2",
           "^1.5.0\n>=1.0.0-0 <3.0.0-0");
    refuses("semver range simplify --dialect salve '<1.0.0'", 2, "has too many", "add -p");
    prints("semver range min '>1.2'\n"
           "for r in '^1' '1 - 1.2.3' '>1'; do semver range max \"$r\"; done",
           "1.3.0\n<2.0.0-0\n<=1.2.3\n*");
    refuses("semver range min '>2 <1'", 1, "no version satisfies");
    refuses("semver range max '>2 <1'", 1, "no version satisfies");
    prints("semver range intersects '^1' '>=1.5'\n"
           "semver range subset '~1.2' '^1'",
           "1.5.0");
    answers("semver range subset '^1' '~1.2'", 1, "1.0.0", "");
    answers("semver range equal '^1' '^1.0.0-rc'", 1, "1.0.0-rc", "");
    prints("semver range above 2.0.0 '^1' && semver range below 0.9.0 '^1'", "");
    refuses("semver range above 2.0.0 '>2 <1'", 1, "");
}

Test(cli, subcommands_take_options_as_git_does)
{
    prints("semver satisfies -lp =1.5.0beta '^1'", "");
    prints("semver compare 1-a-10 --dialect sbt 1-a-2", "1");
    refuses("semver satisfies -p 1.5.0-beta '^1' --no-include-prerelease", 1, "");
    refuses("semver valid -l --no-loose v1.2.3", 1, "expected the major number");
    refuses("semver valid --dialect npm --no-dialect v1.2.3", 1, "expected the major number");
    prints("semver satisfies --explain --no-explain 1.0.0 1", "");
    refuses("semver valid --loose=yes 1.2.3", 2, "option '--loose' takes no value");
    refuses("semver valid -lz 1.2.3", 2, "unknown option '-z'");
    refuses("semver satisfies 3.0.0 -hello", 2, "unknown option");
}

Test(cli, the_filter_takes_options_as_npm_does)
{
    answers("semver -lp --no-loose 1.2.3", 0, "1.2.3", "unknown option '-lp'",
            "unknown option '--no-loose'");
    prints("semver -- -rv --loose=01.0.0 2.0.0", "2.0.0\n1.0.0");
    refuses("semver 1.0.0 --dialect", 2, "option '--dialect' needs a value");
}

Test(cli, a_caret_points_at_the_offending_byte)
{
    refuses("semver satisfies 1.0.0 '^1 || ~2.05'", 2,
            "error: invalid range '^1 || ~2.05': leading zero in minor version\n"
            "  ^1 || ~2.05\n"
            "           ^\n");
    refuses("semver range render \"$(printf '\\t1\\302\\240?')\"", 2,
            "\n  \\x091\xc2\xa0?\n        ^\n");
    refuses("semver range render \"$(printf '1 %.0s' $(seq 40000))\"", 2, "limit of 65536 bytes",
            "  ...1 1");
}

Test(cli, wrong_usage_is_never_an_answer)
{
    refuses("semver satisfys 3.0.0 '^1'", 2, "did you mean 'satisfies'?");
    refuses("semver -p satisfies 3.0.0 '^1'", 2, "'satisfies' is out of place");
    refuses("semver -p range subset 2.0.0 1.0.0", 2, "start with 'semver range'");
    refuses("semver subset 2.0.0 1.0.0", 2, "start with 'semver range subset'");
    refuses("semver rnage min 1.0.0", 2, "did you mean 'range'?");
    refuses("semver range subst 1 2", 2, "did you mean 'subset'?");
    refuses("semver range invert 1", 2, "unknown subcommand 'range invert'");
    refuses("semver range", 2, "usage: semver range");
    refuses("semver satisfies 1.0.0 '>=1' '<2'", 2, "takes 2 operands, not 3", "needs quotes");
    refuses("semver compare --explain 1.0.0 1.0.0", 2, "unknown option '--explain'");
    refuses("semver valid --dialect cargo 1.0.0", 2, "unknown dialect 'cargo'", "stoiridh");
    refuses("semver valid --dialect", 2, "needs a value");
    refuses("semver 1.0.0 >/dev/full", 2, "cannot write to standard output");
    given("for words in '' -h 'range -h' 'bump -h'; do\n"
          "    semver $words | grep -q '^usage: semver'\n"
          "done");
}
