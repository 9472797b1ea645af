#include "release/notes.h"

/* The well-known types keep their group whatever level they are given. */
static enum note_group group_of(const struct header *header, semver_level level)
{
    semver_text type = header->type;

    if (level == SEMVER_LEVEL_MAJOR)
        return NOTES_BREAKING;
    if (text_is_ignoring_case(type, "fix") || text_is_ignoring_case(type, "perf") ||
        header_is_revert(header))
        return NOTES_FIXES;
    return text_is_ignoring_case(type, "feat") || level == SEMVER_LEVEL_MINOR ? NOTES_FEATURES
                                                                              : NOTES_OTHER;
}

static void add_commit(struct notes *groups, const struct settings *settings,
                       const struct change *change, struct message message)
{
    semver_level own = change->level;
    struct header header;

    /* The lines of a squashed commit have notes of their own, and lend their level to none. */
    if (settings->squash_bodies &&
        message_take_squashed(&header, &(semver_text){message.body.data, message.body.length}))
        own = message.breaking ? SEMVER_LEVEL_MAJOR : header_level(settings, &message.header);
    if (change->commit->parent_count < 2 || message.header.type.length || own != SEMVER_LEVEL_NONE)
        PUSH(&groups[group_of(&message.header, own)],
             ((struct note){change->commit, message.header, message.note}));
    while (settings->squash_bodies && message_take_squashed(&header, &message.body)) {
        struct notes *group = &groups[group_of(&header, header_level(settings, &header))];

        PUSH(group, ((struct note){change->commit, header, {0}}));
    }
}

const struct notes *notes_collect(struct graph *graph, const struct settings *settings,
                                  const struct changes *changes)
{
    struct notes *groups = keep_alloc(NOTE_GROUPS, sizeof *groups);

    for (size_t i = 0; i < changes->count; i++) {
        if (!changes->items[i].cancelled) {
            semver_text text = graph_message(graph, changes->items[i].commit);

            text.data = keep_text(text);
            add_commit(groups, settings, &changes->items[i], message_parse(text));
        }
    }
    return groups;
}
