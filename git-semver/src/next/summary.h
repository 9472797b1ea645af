/* What is kept of a commit's message, so that it is read once. */
#ifndef NEXT_SUMMARY_H
#define NEXT_SUMMARY_H

#include "message/message.h"
#include "settings/types.h"

struct summary {
    uint64_t identity;    /* a digest of author, date and subject, which a rebase keeps */
    uint64_t description; /* description_digest() */
    uint64_t reverted;    /* the same of the subject that a revert quotes, or 0 */
    const char *number;   /* `request`, or else the digits of a last "(#12)", or NULL */
    const char *request;  /* the number of the pull request that it merges or squashes, or NULL */
    size_t position;      /* in the list of changes that was made last */
    semver_level level;
    bool is_overridden; /* a setting gives that level, in place of the message */
    bool is_free_form;  /* nothing in it tells the level. A merge never is */
    bool is_known;      /* its header has a known type */
    bool is_pull_request;
    bool reverts;
    bool only_reverts;           /* it claims no change of its own beside that */
    bool has_malformed_breaking; /* it seems to announce a breaking change, in words that do not
                                    count */
    bool has_release_as;
};

struct summary *summary_of(struct graph *graph, const struct settings *settings,
                           struct commit *commit);

/* For a command that needs most summaries: no commit is then read once more for its message. */
void summarize_while_walking(struct graph *graph, const struct settings *settings);

/* The same for two descriptions that differ only in case, or in a last "(#12)". */
uint64_t description_digest(const struct header *header);

/* The commit's message, in memory of its own: reading other objects does not disturb it. */
struct message message_in_arena(struct graph *graph, const struct commit *commit);

static inline semver_level higher_level(semver_level a, semver_level b)
{
    return a > b ? a : b;
}

#endif
