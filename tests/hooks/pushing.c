#include "pushing.h"

void enter_clone(void)
{
    enter_repository();
    given("git init -q --bare ../origin\n"
          "git remote add origin ../origin");
}

const char *check_push(const char *what, int status, const char *const *messages)
{
    static const char *const sides[] = {".", "../origin"};

    for (int side = 0; side < 2; side++) {
        given(format("cp -a . ../saved-work\n"
                     "cp -a ../origin ../saved-origin\n"
                     "git -C ../origin for-each-ref >../refs\n"
                     "git -C %s semver hook install",
                     sides[side]));

        const char *report =
            check_command(format("git push -q origin %s", what), status, "", messages);
        if (report)
            return format("through the hook in %s:\n%s", sides[side], report);
        given(format("git -C ../origin for-each-ref | cmp -s - ../refs %s exit 1\n"
                     "rm -rf .git ../origin\n"
                     "mv ../saved-work/.git .\n"
                     "mv ../saved-origin ../origin\n"
                     "rm -rf ../saved-work",
                     status ? "||" : "&&"));
    }
    return NULL;
}
