/* annotated and signed: what the tag object has to say. A signature is not verified. */
#include "rules/rule.h"

static bool read_tag_object(struct tag_object *out, const struct subject *subject)
{
    if (subject->inquiry->occasion == OCCASION_TAG) {
        out->is_signed = subject->inquiry->will_sign;
        return true;
    }
    if (oid_equal(&subject->tag->ref->oid, &subject->commit->oid))
        return false;
    return tag_object_parse(
        out, repo_read_as(subject->graph->repo, &subject->tag->ref->oid, OBJECT_TAG));
}

void check_annotated(const struct subject *subject)
{
    struct tag_object object;

    if (!read_tag_object(&object, subject))
        rule_broken(subject,
                    keep_printf("to annotate it: %s", command_to_redo(subject, " -a", NULL)),
                    "is lightweight, not annotated");
}

void check_signed(const struct subject *subject)
{
    struct tag_object object;

    if (!read_tag_object(&object, subject) || !object.is_signed)
        rule_broken(subject, keep_printf("to sign it: %s", command_to_redo(subject, " -s", NULL)),
                    "is not signed");
}
