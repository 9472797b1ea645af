#include "released.h"

#include <stdlib.h>
#include <string.h>

void enter_with_release(void)
{
    enter_repository();
    skip_unless("test -x \"$RELEASED/bin/git-semver\"");
}

bool released_since(const char *commit)
{
    const char *later = getenv("LATER_RELEASES");

    return !later || !strstr(later, commit);
}

/*
 * The wording of a message may change, but not whether there is one. JSON may gain keys, so those
 * of a note that the releases lack, from "author" to "references", are left out.
 */
void answers_as_released(const char *file)
{
    prints(
        format("answer() {\n"
               "    \"$@\" </dev/null 2>../said && echo 'exit 0' || echo \"exit $?\"\n"
               "    test ! -s ../said || echo 'with a message'\n"
               "}\n"
               "export GIT_AUTHOR_DATE='2031-12-24 12:00Z' GIT_COMMITTER_DATE='2031-12-24 12:00Z'\n"
               "while read -r line; do\n"
               "    for later in $LATER_RELEASES; do\n"
               "        test \"$line\" != \"# since $later\" || exit 0\n"
               "    done\n"
               "    answer released sh -c \"$line\" >../old\n"
               "    answer sh -c \"$line\" >../new\n"
               "    sed -i 's/, \"author\": [^]]*\"references\": [^]]*]//g' ../old ../new\n"
               "    diff ../old ../new || echo \"in: $line\"\n"
               "done <\"$SOURCE/tests/compatibility/%s\"",
               file),
        "");
}
