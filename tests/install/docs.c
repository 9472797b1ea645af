#include "support/shell.h"

SCRATCH_SUITE(docs);

Test(docs, every_example_does_what_it_shows)
{
    prints("for page in \"$SOURCE/README.md\" \"$SOURCE\"/docs/*.md; do\n"
           "    cd \"$(mktemp -d -p \"$SCRATCH/work\")\"\n"
           "    python3 \"$SOURCE/tests/install/examples.py\" \"$page\" || failed=1\n"
           "done\n"
           "test -z \"${failed-}\"",
           "");
}

/* Runs examples.py on a page with one block of commands, which has `comment` before it. */
static const char *check_examples(const char *comment, const char *commands)
{
    write_file("a.md", format("%s\n```console\n%s\n```\n", comment, commands));
    return "rm -rf project\n"
           "python3 \"$SOURCE/tests/install/examples.py\" a.md";
}

Test(docs, an_example_must_exit_as_its_page_says)
{
    prints(check_examples("<!-- exit: 3 0 -->", "$ exit 3\n$ echo a\na"), "");
    answers(check_examples("", "$ exit 3"), 1, "a.md: $ exit 3\nexits with 3, not 0", "");
    answers(check_examples("", "$ false | cat"), 1, "a.md: $ false | cat\nexits with 1, not 0", "");
    answers(check_examples("<!-- exit: 1 -->", "$ true"), 1, "a.md: $ true\nexits with 0, not 1",
            "");
    answers(check_examples("<!-- exit: 0 0 -->", "$ true"), 1,
            "a.md: 2 exit statuses for 1 commands:\n$ true", "");
    answers(check_examples("", "$ echo a\nb"), 1, "a.md: $ echo a\nprints something else:\na", "");
}

Test(docs, every_link_leads_somewhere)
{
    prints("python3 \"$SOURCE/tests/install/links.py\" \"$SOURCE/README.md\" \\\n"
           "    \"$SOURCE\"/docs/*.md",
           "");
    write_file("a.md", "# Here\n[a](#here) [b](a.md#there) [c](b.md)\n");
    prints("python3 \"$SOURCE/tests/install/links.py\" a.md", "a.md: a.md#there\na.md: b.md#");
}

Test(docs, the_table_of_counterparts_names_only_what_exists)
{
    prints("grep -oE 'semver_[a-z_]+' \"$SOURCE/docs/library.md\" | sort -u |\n"
           "while read -r name; do\n"
           "    grep -qw \"$name\" \"$PREFIX/include/semver.h\" || echo \"$name\"\n"
           "done | grep -vx semver_static || true",
           "");
}
