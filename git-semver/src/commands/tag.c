/* git semver tag: the next version, as a tag that passes the rules. */
#include "cli/create_tag.h"
#include "cli/proposal.h"
#include "output/findings.h"

static const char usage[] =
    "usage: git semver tag [<options>] [<level> | <version>]\n"
    "\n"
    "Checks the next version against the rules, and creates it as an annotated tag.\n" LEVELS_HELP;

static int run(const struct arguments *arguments, struct buffer *out)
{
    git_allow_fetching();

    semver_text message = tag_message_from_options(arguments);
    struct proposal proposal = proposal_from_arguments(arguments);
    const char *name = proposal.next->name;

    proposal_require_commit(&proposal);
    if (proposal.next->level == SEMVER_LEVEL_NONE)
        exit_with_error(EXIT_NO, proposal_why_nothing(&proposal),
                        arena_printf("to release anyway, name a level: git semver tag patch%s",
                                     options_format_for_hint(arguments, ~TAKES(MESSAGE))));
    proposal_require_taggable(&proposal);

    struct transaction *transaction = transaction_for_new_tags(&proposal.context, arguments);
    ARENA_PUSH(&transaction->tags,
               ((struct update){.name = name, .after = proposal.view->tip->oid}));
    if (findings_report(rules_check(transaction), NULL) != EXIT_DONE)
        return EXIT_NO;
    proposal_warn_if_released(&proposal);

    /* A bad --format must be found before there is a tag. */
    proposal_write(out, arguments, &proposal);
    if (has_option(arguments, OPTION_DRY_RUN))
        return EXIT_DONE;
    if (!message.data)
        message = text_of(arena_printf("Release %s", name));
    if (!create_tag(proposal.context.repo, transaction->tags.items, message,
                    transaction->will_sign))
        exit_with_tag_taken(name);
    report_change(arena_printf("tag '%s' was made", name));
    return EXIT_DONE;
}

const struct command tag_command = {
    "tag", "create the next version tag", usage, TAKES_TAGGING, 1, run,
};
