#include "release/notes.h"

/* The well-known types keep their group whatever level their type is given. */
static enum note_group group_of(const struct header *header, semver_level level)
{
    semver_text type = header->type;

    if (level == SEMVER_LEVEL_MAJOR)
        return NOTES_BREAKING;
    if (text_is_one_of(type, "fix perf") || header_is_revert(header))
        return NOTES_FIXES;
    return text_is_ignoring_case(type, "feat") || level == SEMVER_LEVEL_MINOR ? NOTES_FEATURES
                                                                              : NOTES_OTHER;
}

static enum note_group corrected_group(semver_level level)
{
    static const enum note_group groups[] = {[SEMVER_LEVEL_NONE] = NOTES_OTHER,
                                             [SEMVER_LEVEL_PATCH] = NOTES_FIXES,
                                             [SEMVER_LEVEL_MINOR] = NOTES_FEATURES,
                                             [SEMVER_LEVEL_MAJOR] = NOTES_BREAKING};

    return groups[level];
}

/* The lines of a squashed commit have notes of their own, and lend their level to none. */
static void add_commit(struct notes *groups, const struct settings *settings,
                       const struct change *change, struct message message)
{
    const struct summary *summary = change->commit->summary;
    struct note note = {change->commit, message.header, {0}};
    semver_text lines =
        settings->squash_bodies && !summary->is_corrected ? message.body : (semver_text){0};
    semver_level own = change->level;
    struct header header;

    if (body_take_squashed(&header, &(semver_text){lines.data, lines.length}))
        own = body_read_footers(message.body).breaking ? SEMVER_LEVEL_MAJOR
                                                       : header_level(settings, &message.header);
    if (own == SEMVER_LEVEL_MAJOR)
        note.body = message.body;

    bool is_listed = change->commit->parent_count < 2 || message.header.type.length || own;
    while (body_take_squashed(&header, &lines)) {
        semver_level level = header_level(settings, &header);
        bool is_title = description_digest(&header) == summary->description;

        if (is_title && summary->is_known && level <= own)
            continue;
        is_listed = is_listed && !(is_title && level >= own);
        PUSH(&groups[group_of(&header, level)], ((struct note){change->commit, header, {0}}));
    }
    if (is_listed)
        PUSH(&groups[summary->is_corrected ? corrected_group(own) : group_of(&message.header, own)],
             note);
}

const struct notes *notes_collect(struct graph *graph, const struct settings *settings,
                                  const struct changes *changes)
{
    struct notes *groups = keep_alloc(NOTE_GROUPS, sizeof *groups);

    for (size_t i = 0; i < changes->count; i++)
        if (change_counts(&changes->items[i]))
            add_commit(groups, settings, &changes->items[i],
                       kept_message(graph, changes->items[i].commit));
    return groups;
}
