#include "base/glob.h"

#include <fnmatch.h>

bool matches_any(const struct strings *globs, const char *name)
{
    for (size_t i = 0; i < globs->count; i++)
        if (!fnmatch(globs->items[i], name, 0))
            return true;
    return false;
}
