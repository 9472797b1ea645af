#include "released.h"

void enter_with_release(void)
{
    enter_repository();
    skip_unless("test -x \"$RELEASED/bin/git-semver\"");
}

/* The wording of a message may change, but not whether there is one. */
void answers_as_released(const char *file)
{
    prints(format("answer() {\n"
                  "    \"$@\" </dev/null 2>../said && echo 'exit 0' || echo \"exit $?\"\n"
                  "    test ! -s ../said || echo 'with a message'\n"
                  "}\n"
                  "while read -r line; do\n"
                  "    answer released sh -c \"$line\" >../old\n"
                  "    answer sh -c \"$line\" >../new\n"
                  "    diff ../old ../new || echo \"in: $line\"\n"
                  "done <\"$SOURCE/tests/compatibility/%s\"",
                  file),
           "");
}
