/* For any format, a name that it writes reads back as the same version. */
#include <stdlib.h>
#include <string.h>

#include "support/random.h"
#include "support/shell.h"
#include "tags/naming.h"

static const char *random_format(void)
{
    const char *join = RANDOM_PICK(".", "_", "-", "x", "__");

    return format(
        "%s%%(major)%s%s", RANDOM_PICK("", "v", "lib2-", "a/b@", "[v]", "*-v", "R_", "x1"),
        RANDOM_PICK("", format("%s%%(minor)", join), format("%s%%(minor)%s%%(patch)", join, join),
                    format("%s%%(minor)[%s%%(patch)]", join, join),
                    format("[%s%%(minor)[.%%(patch)]]", join)),
        RANDOM_PICK("", "", "", "-stable", "[-final]", "-*", "[_*]", "*", ".x", "rc"));
}

static const char *random_version(void)
{
    return format("%s.%s.%s%s%s", RANDOM_PICK("0", "1", "10", "18446744073709551615"),
                  RANDOM_PICK("0", "0", "2"), RANDOM_PICK("0", "0", "37"),
                  RANDOM_PICK("", "", "-rc.1", "-RC10", "-0", "-a-b.c", "-stable", "--"),
                  RANDOM_PICK("", "", "+b", "+20260101", "+rc1", "+a-b.007", "+lock"));
}

static void add_format(struct naming *naming, const char *text)
{
    struct tag_format parsed;

    if (tag_format_parse(&parsed, text, NULL))
        PUSH(&naming->formats, parsed);
}

Test(naming, a_written_name_reads_back)
{
    size_t written = 0;

    random_seed(7);
    for (int round = 0; round < 4000; round++) {
        struct naming naming = {0};
        const char *text = random_version();
        semver_version version;
        struct tag like = {0};
        struct tag read;

        do
            add_format(&naming, random_format());
        while (!naming.formats.items || !random_below(3));
        cr_assert(!semver_parse(&version, NULL, text, strlen(text)));
        naming_parse(&like, &naming, RANDOM_PICK("v1.2rc1", "1_2_3_rc_1", "R_1.rc1", "none"));

        const char *first = naming.formats.items[0].text;
        const char *name = naming_format(&naming, &version, &like);
        if (name) {
            cr_assert(naming_parse(&read, &naming, name), "%s as %s", name, first);
            cr_assert(!semver_compare_build(&read.version, &version), "%s as %s", text, name);
            written++;
        }
        /* Writing nothing at all must not pass: such a format has a name for any plain release. */
        if (naming.formats.count == 1 && strstr(first, "%(patch)") && !strchr(first, '*') &&
            !strpbrk(text, "-+"))
            cr_assert(name, "no name for %s as %s", text, first);
        LIST_FREE(&naming.formats);
    }
    cr_assert(written > 1500, "only %zu names", written);
}
