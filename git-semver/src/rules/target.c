/* target: a version is the version of a commit. */
#include "rules/rule.h"

void check_target(const struct subject *subject)
{
    if (subject->tag && !subject->commit)
        rule_broken(subject,
                    keep_printf("to point it at one: %s", command_to_redo(subject, "", "<commit>")),
                    "points at a %s, not at a commit", object_type_name(subject->tag->type));
}
