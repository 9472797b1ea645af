/* annotated and signed: what the tag object has to say. A signature is not verified. */
#include "rules/hints.h"

void check_annotated(const struct subject *subject)
{
    struct tag_object object;

    if (subject->transaction->caller != CALLER_TAG && !subject_tag_object(&object, subject))
        rule_broken(subject, hint_to_redo(subject, "to annotate it", " -a", NULL),
                    "is lightweight, not annotated");
}

void check_signed(const struct subject *subject)
{
    struct tag_object object;
    bool is_signed = subject_tag_object(&object, subject) ? object.signature_line != 0
                                                          : subject->transaction->will_sign;

    if (!is_signed)
        rule_broken(subject, hint_to_redo(subject, "to sign it", " -s", NULL), "is not signed");
}
