/* annotated and signed: what the tag object has to say. A signature is not verified. */
#include "rules/hints.h"

void check_annotated(const struct tag_check *check)
{
    struct tag_object object;

    if (check->transaction->caller != CALLER_TAG && !checked_tag_object(&object, check))
        rule_broken(check, hint_to_recreate(check, "to annotate it", " -a", NULL),
                    "is lightweight, not annotated");
}

void check_signed(const struct tag_check *check)
{
    struct tag_object object;
    bool is_signed = checked_tag_object(&object, check) ? object.signature_line != 0
                                                        : check->transaction->will_sign;

    if (!is_signed)
        rule_broken(check, hint_to_recreate(check, "to sign it", " -s", NULL), "is not signed");
}
