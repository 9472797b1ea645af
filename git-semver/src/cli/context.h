/* From a command's arguments to the repository and the settings that it works on. */
#ifndef CLI_CONTEXT_H
#define CLI_CONTEXT_H

#include "cli/command.h"
#include "detect/tag_mismatch.h"
#include "next/view.h"
#include "output/record.h"
#include "rules/engine.h"

enum need {
    NEED_REPOSITORY,
    NEED_NOTHING,         /* outside a repository there are only settings */
    NEED_GIT_CONFIG_ONLY, /* a repository, whose .gitsemver has no say, as on a server */
};

struct context {
    struct repo *repo;
    struct graph *graph; /* NULL outside a repository */
    const struct settings *settings;
    const struct policy *policy;
    const struct series *series;  /* the one that the arguments pick */
    struct tag_mismatch mismatch; /* once it was announced */
};

#define COMPONENT_HINT "a component is a section [semver \"<name>\"] with a prefix or a tagFormat"

struct context context_open(const struct arguments *arguments, enum need need);

/* The same for a repository that was looked for already. */
struct context context_of(struct repo *repo, const struct arguments *arguments, enum need need);

/* The series that the arguments pick. Flags beat settings, so they are written into those. */
const struct series *context_pick_series(struct settings *settings, const char *subdirectory,
                                         const struct arguments *arguments);

/* A transaction with everything filled in but the updates. */
struct transaction *context_transaction(const struct context *context, enum caller caller);

/* Adds every existing tag, or only those with the prefix of a chosen component. */
void transaction_add_existing(struct transaction *transaction, const struct context *context);

/* Where no tag is a version, it may follow others, and says so. */
const struct view *context_view(struct context *context, const struct arguments *arguments);

const struct view *context_view_of(struct context *context, const char *revision, bool all);

/* Warns if other settings would give another current version. Call it before whatever may fail. */
void warn_if_settings_mismatch_tags(struct context *context, const struct view *view, bool stable);

struct tag *context_current(struct context *context, const struct view *view, bool stable);

/* Passes on what the view noticed. Call it once, after the last question. */
void print_view_warnings(const struct view *view);

/* Ends the command because there is no version to work from. */
_Noreturn void exit_without_version(const struct view *view, const struct arguments *arguments);

/* Writes the record as --json or --format ask, or else in the format `otherwise`. */
void write_record(struct buffer *out, const struct arguments *arguments,
                  const struct record *record, const char *otherwise);

/* The version tag of that name, or else of that version; NULL if there is none. */
struct tag *find_tag_operand(const struct view *view, const char *word);

/* A bad one is a usage error. The caller frees the result. */
_Noreturn void exit_with_range_error(const char *word, const semver_error *error);

#endif
