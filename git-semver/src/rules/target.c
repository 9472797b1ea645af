/* target: a version is the version of a commit. */
#include "rules/hints.h"

void check_target(const struct tag_check *check)
{
    if (check->tag && !check->commit)
        rule_broken(check, hint_to_recreate(check, "to point it at HEAD", "", "HEAD"),
                    "points at a %s, not at a commit", object_type_name(check->tag->type));
}
