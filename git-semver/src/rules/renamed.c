/* renamed: a tag object has the name of its tag. Else `git describe` prints the other. */
#include "rules/hints.h"

void check_renamed(const struct subject *subject)
{
    const struct update *update = subject->update;
    struct tag_object object;

    if (subject->transaction->caller == CALLER_TAG || update->is_symbolic ||
        oid_equal(&update->before, &update->after) || !subject_tag_object(&object, subject) ||
        !object.name.length || text_is(object.name, subject->name))
        return;

    const char *predicate =
        arena_printf("is the tag object of '%.*s' under another name", TEXT_ARGS(object.name));
    const char *hint = hint_to_redo(subject, "to give it an object of its own", "", NULL);

    /* It cannot be mended once it is published, and an audit must not fail on that for ever. */
    if (subject->transaction->caller == CALLER_AUDIT)
        rule_remark(subject, hint, predicate);
    else
        rule_broken(subject, hint, "%s", predicate);
}
