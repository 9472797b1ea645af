/* Our own matching, which is the same on every system, against the C library's. */
#include <criterion/criterion.h>
#include <fnmatch.h>

#include "base/glob.h"
#include "support/random.h"

Test(globs, agree_with_fnmatch)
{
    size_t matches = 0;

    random_seed(11);
    for (int i = 0; i < 200000; i++) {
        struct draft glob = {0};
        struct draft name = {0};

        for (size_t parts = random_below(5); parts--;)
            draft_append(&glob, RANDOM_PICK("a", "b", "1", "/", "-", "]", "*", "*", "?", "\\*",
                                            "\\a", "[ab]", "[!a]", "[^a-b]", "[]a]", "[a-]",
                                            "[--1]", "[[:digit:]b]", "[\\]]", "[b-a]", "\xc3\xa9"));
        draft_append(&glob, RANDOM_PICK("", "", "", "", "", "[", "[a", "\\"));
        for (size_t parts = random_below(5); parts--;)
            draft_append(
                &name, RANDOM_PICK("a", "a", "b", "1", "/", "-", "]", "[", "*", "\\", "\xc3\xa9"));

        bool expected = !fnmatch(glob.text, name.text, 0);
        matches += expected;
        if (glob_matches(glob.text, name.text) != expected)
            cr_assert_fail("'%s' on '%s' should give %d", glob.text, name.text, expected);
    }
    cr_assert_gt(matches, 5000);
}
