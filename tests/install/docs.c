#include "support/shell.h"

SCRATCH_SUITE(docs);

Test(docs, every_example_prints_what_it_shows)
{
    prints("for page in \"$SOURCE/README.md\" \"$SOURCE\"/docs/*.md; do\n"
           "    cd \"$(mktemp -d -p \"$SCRATCH/work\")\"\n"
           "    python3 \"$SOURCE/tests/install/examples.py\" \"$page\"\n"
           "done",
           "");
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
