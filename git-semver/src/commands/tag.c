#include "cli/doubting.h"
#include "cli/proposal.h"
#include "output/findings.h"
#include "repo/porcelain.h"

static const char usage[] =
    "usage: git semver tag [<options>] [<level>]\n"
    "\n"
    "Checks the next version against the rules, and creates it as an annotated tag.\n" LEVELS_HELP;

static int check(const struct proposal *proposal, bool sign)
{
    const struct context *context = &proposal->context;
    struct inquiry *inquiry = context_inquiry(context, OCCASION_TAG);

    inquiry->will_sign = sign;
    PUSH(&inquiry->tags,
         ((struct update){.name = proposal->next->name, .after = proposal->view->tip->oid}));
    return findings_report(rules_check(inquiry), NULL);
}

static void create(const struct proposal *proposal, const struct strings *paragraphs, bool sign)
{
    struct repo *repo = proposal->context.repo;
    const char *name = proposal->next->name;
    const char *title = keep_printf("Release %s", name);
    bool created =
        repo_create_tag(name, &proposal->view->tip->oid,
                        paragraphs->count ? paragraphs : &(struct strings){&title, 1, 1}, sign);
    struct tag_object object;
    struct oid oid;

    if (!repo_resolve(&oid, repo, keep_printf("refs/tags/%s", name)))
        die(NULL, "git could not create tag '%s'", name);
    if (!created)
        fail(EXIT_NO, "nothing was changed; run this again if another release is due",
             "tag '%s' was created by someone else meanwhile", name);

    /* When ssh-keygen fails, git 2.39 goes on to make an unsigned tag, and reports success. */
    if (sign &&
        !(tag_object_parse(&object, repo_read_as(repo, &oid, OBJECT_TAG)) && object.is_signed)) {
        repo_withdraw_tag(name, &oid);
        die("check the settings user.signingKey and gpg.format",
            "git could not create tag '%s' with a signature", name);
    }
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct proposal proposal = propose(arguments);
    const struct tag *current = proposal.next->current;
    bool sign = has_option(arguments, OPTION_SIGN) || repo_signs_tags(proposal.context.repo);

    if (proposal.next->level == SEMVER_LEVEL_NONE)
        fail(EXIT_NO,
             keep_printf("to release anyway, name a level: git semver tag patch%s",
                         options_repeated(arguments, ~TAKES(MESSAGE))),
             "%s", proposal_why_nothing(&proposal));
    if (!proposal.view->tip)
        fail(EXIT_NO, "make a commit first", "nothing to release: there is no commit to tag");
    doubt_guard(proposal.context.doubt, &proposal.next->read);
    if (check(&proposal, sign) != EXIT_DONE)
        return EXIT_NO;
    if (current && current->commit == proposal.view->tip &&
        !semver_is_prerelease(&current->version))
        say(LABEL_WARNING, "this commit is released already, as '%s'", current->name);

    /* A bad --format must be found before there is a tag. */
    proposal_write(out, arguments, &proposal);
    if (!has_option(arguments, OPTION_DRY_RUN))
        create(&proposal, &arguments->given[OPTION_MESSAGE], sign);
    return EXIT_DONE;
}

const struct command tag_command = {
    "tag", "create the next version tag",
    usage, TAKES_PROPOSAL | TAKES(MESSAGE) | TAKES(SIGN) | TAKES(DRY_RUN),
    1,     run,
};
