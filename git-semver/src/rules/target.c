/* target: a version is the version of a commit. */
#include "rules/hints.h"

void check_target(const struct subject *subject)
{
    if (subject->tag && !subject->commit)
        rule_broken(subject, hint_to_redo(subject, "to point it at HEAD", "", "HEAD"),
                    "points at a %s, not at a commit", object_type_name(subject->tag->type));
}
