#include "wine.h"

#include <stdlib.h>
#include <unistd.h>

void enter_odd_repository(void)
{
    enter_scratch();
    /* Wine hands down no HOME. */
    setenv("GIT_CONFIG_GLOBAL", format("%s/.gitconfig", getenv("HOME")), 1);
    given("git init -q '" ODD_NAME "'");
    cr_assert(!chdir(ODD_NAME));
}
