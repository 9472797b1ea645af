#include <string.h>

#include "base/file.h"
#include "cli/doubting.h"
#include "cli/proposal.h"
#include "output/findings.h"
#include "repo/porcelain.h"

static const char usage[] =
    "usage: git semver tag [<options>] [<level> | <version>]\n"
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

/* NULL data if none was given. */
static semver_text read_message(const struct arguments *arguments)
{
    const struct strings *paragraphs = &arguments->given[OPTION_MESSAGE];
    const char *file = option_value(arguments, OPTION_FILE);
    struct buffer message = {0};

    forbid_together(arguments, OPTION_MESSAGE, OPTION_FILE);
    if (file) {
        file_read_operand(&message, file);
        text_decode(&message);
    }
    for (size_t i = 0; i < paragraphs->count; i++)
        buffer_printf(&message, "%s%s", i ? "\n\n" : "", paragraphs->items[i]);
    if (message.length && memchr(message.data, '\0', message.length))
        die("save it as UTF-8", "cannot take the message from '%s': it holds a NUL byte", file);

    semver_text text = text_of(keep_buffer(&message));
    if (file && !text_trim(text).length)
        die("check the command that wrote it", "the message in '%s' is empty", file);
    return paragraphs->count || file ? text : (semver_text){0};
}

static void create(const struct proposal *proposal, semver_text message, bool sign)
{
    struct repo *repo = proposal->context.repo;
    const char *name = proposal->next->name;
    bool created =
        repo_create_tag(name, &proposal->view->tip->oid,
                        message.data ? message : text_of(keep_printf("Release %s", name)), sign);
    struct tag_object object;
    struct oid oid;

    if (!repo_resolve(&oid, repo, keep_printf("refs/tags/%s", name)))
        die(NULL, "git could not create tag '%s'", name);
    if (!created)
        fail(EXIT_NO, "nothing was changed; run this again if another release is due",
             "tag '%s' was created by someone else meanwhile", name);

    /* When ssh-keygen fails, git 2.39 goes on to make an unsigned tag, and reports success. */
    if (sign && !(tag_object_parse(&object, repo_read_as(repo, &oid, OBJECT_TAG)) &&
                  object.signature_line)) {
        repo_withdraw_tag(name, &oid);
        die("check the settings user.signingKey and gpg.format",
            "git could not create tag '%s' with a signature", name);
    }
    report_change(keep_printf("tag '%s' was made", name));
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    semver_text message = read_message(arguments);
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
        create(&proposal, message, sign);
    return EXIT_DONE;
}

const struct command tag_command = {
    "tag", "create the next version tag",
    usage, TAKES_PROPOSAL | TAKES(MESSAGE) | TAKES(FILE) | TAKES(SIGN) | TAKES(DRY_RUN),
    1,     run,
};
