#include "cli/context.h"
#include "output/findings.h"

static const char usage[] =
    "usage: git semver audit [<options>]\n"
    "\n"
    "Applies the rules to every existing tag; exits 1 if there is an error.\n";

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct inquiry *inquiry = context_inquiry(&context, OCCASION_AUDIT);

    if (context.graph->shallow) {
        say(LABEL_WARNING, "the history is shallow, so there may be more tags than these");
        say_hints(UNSHALLOW_HINT);
    }
    inquiry_add_existing(inquiry, &context);
    return findings_report(rules_check(inquiry), has_option(arguments, OPTION_JSON) ? out : NULL);
}

const struct command audit_command = {
    "audit", "apply the rules to every tag", usage, TAKES_SERIES | TAKES(JSON), 0, run,
};
