/* From a command's arguments to the repository, settings and view that it works on. */
#ifndef CLI_CONTEXT_H
#define CLI_CONTEXT_H

#include "cli/command.h"
#include "detect/tag_mismatch.h"
#include "next/view.h"
#include "output/record.h"
#include "rules/engine.h"

/* What a command needs in order to run. */
enum need {
    NEED_REPOSITORY,      /* a repository, with its .gitsemver */
    NEED_NOTHING,         /* it also runs outside a repository, with git's configuration alone */
    NEED_GIT_CONFIG_ONLY, /* a repository, whose .gitsemver is not read, as on a server */
};

/* The repository and the settings of one run of a command. */
struct context {
    struct repo *repo;
    struct graph *graph; /* NULL outside a repository */
    const struct settings *settings;
    const struct policy *policy; /* the severity of each rule */
    /* The one that --component selects, or else the whole repository's. */
    const struct series *series;
    bool has_prefix_option;       /* --prefix, and no setting, says how its tags are named */
    struct tag_mismatch mismatch; /* the one that has been warned of, if any */
};

#define COMPONENT_HINT "a component is a section [semver \"<name>\"] with a prefix or a tagFormat"

/* Opens the repository, loads the settings and prints their warnings. Dies on failure. */
struct context context_open(const struct arguments *arguments, enum need need);

/* Like context_open(), for a result of repo_discover(). */
struct context context_of(struct repo *repo, const struct arguments *arguments, enum need need);

/* Returns the series that --component selects, after writing --prefix and --path into it. */
const struct series *context_pick_series(struct settings *settings, const char *subdirectory,
                                         const struct arguments *arguments);

/* Returns a transaction for rules_check(), to which the caller adds the updates. */
struct transaction *context_transaction(const struct context *context, enum caller caller);

/*
 * Adds every existing tag to the transaction, or only those with the selected component's prefix.
 */
void transaction_add_existing(struct transaction *transaction, const struct context *context);

/*
 * Opens the view that --rev and --all ask for. If there is no version tag, it may guess which tags
 * are releases, and warns of that. Dies if semver.trunk names no branch.
 */
const struct view *context_view(struct context *context, const struct arguments *arguments);

/* Like context_view(), with `revision`, or NULL for HEAD, and `all` in place of the options. */
const struct view *context_view_of(struct context *context, const char *revision, bool all);

/* Warns, once for each context, if other settings would give another current version. */
void warn_if_settings_mismatch_tags(struct context *context, const struct view *view, bool stable);

/* Like view_current(), after warn_if_settings_mismatch_tags(). */
struct tag *context_current(struct context *context, const struct view *view, bool stable);

/* Prints the warnings that queries of the view have recorded. */
void print_view_warnings(const struct view *view);

/* Exits with an error that says why view_current() returned NULL. */
_Noreturn void exit_without_version(const struct view *view, const struct arguments *arguments);

/* Appends the record as --json or --format asks, or else in the format `otherwise`. */
void write_record(struct buffer *out, const struct arguments *arguments,
                  const struct record *record, const char *otherwise);

/* Returns the version tag with that name, or else with that version, or NULL. */
struct tag *find_tag_operand(const struct view *view, const char *word);

/* Exits with a usage error that shows where semver_range_parse() rejected `word`. */
_Noreturn void exit_with_range_error(const char *word, const semver_error *error);

#endif
