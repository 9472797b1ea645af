#include "cli/tagging.h"

#include <string.h>

#include "base/file.h"
#include "cli/doubting.h"
#include "repo/porcelain.h"

semver_text tagging_message(const struct arguments *arguments)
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
        die_with_hints(arena_printf("cannot take the message from '%s': it holds a NUL byte", file),
                       "save it as UTF-8");

    semver_text text = text_of(arena_take_buffer(&message));
    if (file && !text_trim(text).length)
        die_with_hints(arena_printf("the message in '%s' is empty", file),
                       "check the command that wrote it");
    return paragraphs->count || file ? text : (semver_text){0};
}

void tagging_need_commit(const struct proposal *proposal)
{
    if (!proposal->view->tip)
        exit_with_error(EXIT_NO, "nothing to release: there is no commit to tag",
                        "make a commit first");
}

void tagging_guard(const struct proposal *proposal)
{
    tagging_need_commit(proposal);
    doubt_guard(proposal->context.doubt, &proposal->next->read);
}

struct transaction *tagging_transaction(const struct context *context,
                                        const struct arguments *arguments)
{
    struct transaction *transaction = context_transaction(context, CALLER_TAG);

    transaction->will_sign = has_option(arguments, OPTION_SIGN) || repo_signs_tags(context->repo);
    return transaction;
}

void tagging_warn(const struct proposal *proposal)
{
    const struct tag *current = proposal->next->current;

    if (current && current->commit == proposal->view->tip &&
        !semver_is_prerelease(&current->version) && !proposal->next->dependencies.count)
        say(LABEL_WARNING, "this commit is released already, as '%s'", current->name);
}

bool tagging_create(struct repo *repo, const struct update *tag, semver_text message, bool sign)
{
    bool created = repo_create_tag(tag->name, &tag->after, message, sign);
    struct tag_object object;
    struct oid oid;

    if (!repo_resolve(&oid, repo, arena_printf("refs/tags/%s", tag->name)))
        die("git could not create tag '%s'", tag->name);

    /* When ssh-keygen fails, git 2.39 goes on to make an unsigned tag, and reports success. */
    if (created && sign &&
        !(tag_object_parse(&object, repo_read_as(repo, &oid, OBJECT_TAG)) &&
          object.signature_line)) {
        repo_withdraw_tag(tag->name, &oid);
        die_with_hints(arena_printf("git could not create tag '%s' with a signature", tag->name),
                       "check the settings user.signingKey and gpg.format");
    }
    return created;
}

void tagging_fail_as_taken(const char *name)
{
    exit_with_error(EXIT_NO, arena_printf("tag '%s' was created by someone else meanwhile", name),
                    "nothing was changed; run this again if another release is due");
}
