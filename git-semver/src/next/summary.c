#include "next/summary.h"

#include <ctype.h>

#include "util/digest.h"

uint64_t description_digest(const struct header *header)
{
    semver_text description = header->description;
    uint64_t digest = DIGEST_START;

    text_take_pull_request_suffix(&description);
    for (size_t i = 0; i < description.length; i++)
        digest = digest_add_byte(digest, tolower((unsigned char)description.data[i]));
    return digest;
}

struct message message_in_arena(struct graph *graph, const struct commit *commit)
{
    semver_text text = graph_message(graph, commit);

    text.data = arena_copy(text);
    return message_parse(text);
}

static void read_level(struct summary *summary, const struct settings *settings,
                       const struct commit *commit, const struct message *message, bool breaking)
{
    bool is_merge = commit->parent_count > 1;
    semver_text body = message->body;
    struct header header;

    summary->is_known = header_is_known(settings, &message->header);
    summary->is_free_form = !summary->is_known && !breaking && !is_merge;
    if (breaking)
        summary->level = SEMVER_LEVEL_MAJOR;
    while (settings->squash_bodies && body_take_squashed(&header, &body)) {
        summary->level = higher_level(summary->level, header_level(settings, &header));
        summary->is_free_form = summary->is_free_form && !header_is_known(settings, &header);
    }
    /* '*' applies to free-form commits, but not to a plain merge, whose commits count instead. */
    if (summary->is_known || summary->is_free_form)
        summary->level = higher_level(summary->level, header_level(settings, &message->header));
}

static bool ends_in_ellipsis(semver_text text)
{
    static const char ellipsis[] = "\xe2\x80\xa6";
    size_t length = sizeof ellipsis - 1;

    return text.length > length && text_is(text_after(text, text.length - length), ellipsis);
}

static void summarize(const void *settings, struct commit *commit,
                      const struct commit_object *object)
{
    struct message message = message_parse(object->message);
    struct footers footers = body_read_footers(message.body);
    struct summary *summary = arena_alloc(1, sizeof *summary);

    *summary = (struct summary){
        .identity = digest_add(digest_add(DIGEST_START, object->author), message.subject),
        .description = description_digest(&message.header),
        .request = message.request.length ? arena_copy(message.request) : NULL,
        .is_pull_request = message.is_pull_request,
        .reverts = footers.reverts || header_is_revert(&message.header),
        .has_type = message.header.type.length != 0,
        .is_fixup = header_is_fixup(&message.header),
        .is_release = settings_is_release_subject(settings, message.subject),
        .is_skipped = footers.skips_notes,
    };
    semver_text description = message.header.description;
    semver_text reference = text_take_pull_request_suffix(&description);
    struct quoted_subject quote = header_quoted_subject(&message.header);

    summary->is_cut = ends_in_ellipsis(description);
    summary->number = summary->request || !reference.length ? summary->request
                                                            : arena_copy(text_after(reference, 1));
    if (quote.subject.length && !quote.is_reapplied) {
        struct header quoted = message_parse(quote.subject).header;

        summary->reverted = description_digest(&quoted);
    }
    read_level(summary, settings, commit, &message, footers.breaking);
    summary->only_reverts = header_is_revert(&message.header) || summary->is_free_form ||
                            summary->level == SEMVER_LEVEL_NONE;
    summary->is_overridden = settings_commit_level(&summary->level, settings, &commit->oid);
    if (summary->is_overridden) {
        summary->is_free_form = false;
    } else if (commit->parent_count < 2 &&
               (summary->is_release ||
                (object->author.length && settings_ignore_author(settings, object->author)))) {
        summary->is_ignored = true;
    } else {
        summary->has_release_as = footers.release_as.data != NULL;
        summary->has_malformed_breaking = summary->level != SEMVER_LEVEL_MAJOR &&
                                          message_malformed_breaking(&message, &footers).length;
    }
    commit->summary = summary;
}

struct summary *summary_of(struct graph *graph, const struct settings *settings,
                           struct commit *commit)
{
    if (!commit->summary) {
        struct commit_object object = graph_read(graph, commit);

        summarize(settings, commit, &object);
    }
    return commit->summary;
}

const struct summary *summary_of_message(const struct settings *settings, semver_text message)
{
    struct commit commit = {0};

    summarize(settings, &commit,
              &(struct commit_object){.author = text_of(""), .message = message});
    return commit.summary;
}

void summarize_while_walking(struct graph *graph, const struct settings *settings)
{
    graph->observer = summarize;
    graph->observer_context = settings;
}
