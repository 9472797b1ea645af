/* The facts about a commit's message that are cached, so that it is parsed only once. */
#ifndef NEXT_SUMMARY_H
#define NEXT_SUMMARY_H

#include "message/message.h"
#include "settings/types.h"

/* What the version calculation needs to know of one commit's message. */
struct summary {
    uint64_t identity;    /* a hash of author, date and subject, which survive a rebase */
    uint64_t description; /* description_digest() of its header */
    uint64_t reverted;    /* description_digest() of the subject that it reverts, or 0 */
    const char *number;   /* `request`, or else the number in a trailing "(#12)", or NULL */
    const char *request;  /* the number of the pull request that it merges or squashes, or NULL */
    uint32_t position;    /* its index in the latest list given to changes_index() */
    semver_level level;
    bool is_overridden;          /* semver.commit.<id>.level gave the level */
    bool is_free_form;           /* the message gives no level; never true for a merge */
    bool is_known;               /* header_is_known() holds for its header */
    bool is_pull_request;        /* as in struct message */
    bool reverts;                /* its header or a footer says that it reverts a commit */
    bool only_reverts;           /* it describes no change of its own besides the revert */
    bool has_malformed_breaking; /* see message_malformed_breaking() */
    bool has_release_as;
    bool has_type;   /* its header has a type, known or not */
    bool is_cut;     /* its header ends in the ellipsis with which GitHub shortens a title */
    bool is_fixup;   /* header_is_fixup() holds for its header */
    bool is_skipped; /* it has the trailer "Changelog: skip" */
    bool is_release; /* it has the subject that semver.commitMessage gives */
    bool is_ignored; /* semver.ignoreAuthor or commitMessage matches; never true for a merge */
};

/* Returns the commit's summary, and reads its message if that is not cached yet. */
struct summary *summary_of(struct graph *graph, const struct settings *settings,
                           struct commit *commit);

/* Like summary_of(), for a message that is in no commit yet. */
const struct summary *summary_of_message(const struct settings *settings, semver_text message);

/* Makes every walk summarize the commits that it reads, so that none is read twice. */
void summarize_while_walking(struct graph *graph, const struct settings *settings);

/* Returns a hash of the header's description that ignores case and a trailing "(#12)". */
uint64_t description_digest(const struct header *header);

/* Parses a copy of the commit's message, which stays valid while other objects are read. */
struct message message_in_arena(struct graph *graph, const struct commit *commit);

/* Returns the higher of two release levels. */
static inline semver_level higher_level(semver_level a, semver_level b)
{
    return a > b ? a : b;
}

#endif
