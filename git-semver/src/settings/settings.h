/* The `semver.*` settings, from .gitsemver and git's configuration. */
#ifndef SETTINGS_SETTINGS_H
#define SETTINGS_SETTINGS_H

#include "history/pathspec.h"
#include "settings/commit_message.h"
#include "tags/naming.h"
#include "version_file/version_line.h"

#define SETTINGS_FILE ".gitsemver"

/* How the subject of the commit for semver.devVersion starts. Such a commit calls for no release.
 */
#define DEV_COMMIT_SUBJECT "chore(release): begin work on "

/* The settings for one series of version tags: the whole repository's, or one component's. */
struct series {
    const char *name; /* of the component; NULL for the whole repository */
    struct naming naming;
    struct pathspecs paths; /* semver.path: only commits that change these count */
    struct strings version_files;
    struct version_lines version_lines;
    struct strings stale_ignored; /* semver.staleIgnore: globs for paths */
    struct strings dumps;         /* semver.abi: the paths of its committed ABI dumps */
    const char *changelog_file;   /* NULL if there is none */
    enum {
        NOTES_COMMITS,
        NOTES_MERGES,
        NOTES_CHANGELOG,
    } notes;                          /* semver.notes */
    struct line_template dev_version; /* semver.devVersion; it has no pieces if unset */
    bool opens_minor;                 /* semver.devLevel is minor, not patch */
    struct strings depends_on;        /* the names of components */
    struct strings branches;          /* semver.branch: globs for the release branches */
    bool has_own_branches; /* false if a component inherits `branches` from the whole repository */
    /* semver.trunk, which is inherited too; NULL if unset, and may be empty. */
    const struct config_entry *trunk;
};

/* Whether semver.trunk names a branch for the series. */
static inline bool series_has_trunk(const struct series *series)
{
    return series->trunk && *series->trunk->value;
}

/* A setting semver.type.<type>(<scope>).level or .section. */
struct type_rule {
    const char *type;  /* a commit type, or "*" for any */
    const char *scope; /* NULL for any */
    semver_level level;
    const char *section; /* the heading in the release notes; NULL hides the commits */
};

/* A list of type rules. Of two that match equally well, the later wins. */
struct type_rules {
    struct type_rule *items;
    size_t count;
    size_t capacity;
};

/* A setting semver.commit.<id>.level, which overrides what the commit's message says. */
struct level_override {
    const char *id;
    semver_level level;
};

/* All semver.* settings. */
struct settings {
    struct series main; /* the series of the whole repository */
    struct {
        struct series *items;
        size_t count;
        size_t capacity;
    } components;
    struct type_rules levels;
    struct type_rules sections;
    struct {
        struct level_override *items; /* later ones win */
        size_t count;
        size_t capacity;
    } level_overrides;
    struct strings allowed;         /* semver.allow: globs for tags that need not be versions */
    struct strings abi_ignored;     /* semver.abiIgnore */
    const char *url;                /* semver.url without a trailing '/', or NULL */
    struct strings ignored_authors; /* semver.ignoreAuthor: globs */
    struct commit_message commit_message; /* semver.commitMessage; it has no lines if unset */
    struct config commands; /* the semver.exec entries of git's configuration, included ones too */
    bool leave_zero;
    bool squash_bodies;
    bool count_pushed_branches;
    bool use_push_lock;         /* semver.takeTurns */
    unsigned push_lock_timeout; /* semver.turnTimeout, in seconds */
    semver_base pre_base;
    bool has_pre_base;

    bool has_file;                  /* a .gitsemver was read */
    const char *missing_tree_hints; /* set if HEAD's tree, and any .gitsemver, is missing */
    struct config rules;            /* the semver.rule.* entries, which policy_load() parses */
    struct strings warnings;        /* for the command to print */
};

/* Reads .gitsemver, unless `graph` is NULL, and then git's configuration. Dies on a bad value. */
struct settings *settings_load(const struct repo *repo, struct graph *graph);

/* Like settings_load(), with `contents`, unless NULL, as the .gitsemver. The buffer is emptied. */
struct settings *settings_load_with(const struct repo *repo, struct buffer *contents);

/* Like settings_load(), but reads only those files, of which later ones win. */
struct settings *settings_load_files(const struct strings *paths);

/* Returns semver.commitMessage, or the default. */
const struct commit_message *settings_commit_message(const struct settings *settings);

/* Whether semver.commitMessage is set, and gives this subject for some release. */
static inline bool settings_is_release_subject(const struct settings *settings, semver_text subject)
{
    return commit_message_matches(&settings->commit_message, subject);
}

/* Returns the component of that name, or NULL. */
struct series *settings_component(const struct settings *settings, const char *name);

/* Returns the series in which the name is a version tag, and parses it into `out`; or NULL. */
const struct series *settings_find_series(struct tag *out, const struct settings *settings,
                                          const char *name);

/* Parses a tag name of the series, or a plain version. Returns false if the word is neither. */
bool series_parse_version(semver_version *out, const struct series *series, const char *word,
                          const char **error);

/* Whether semver.ignore matches the name, or the `ignore` of a component with its prefix does. */
bool settings_is_ignored(const struct settings *settings, const char *name);

/* Returns the `git config` command that writes a setting into .gitsemver, for a hint. */
const char *settings_config_command(const struct repo *repo, const char *key, const char *value);

/* Like settings_config_command(), for a key that may have several values. */
const char *settings_config_add_command(const struct repo *repo, const char *key,
                                        const char *value);

/* Dies because of the entry's value, saying where it is set and what the key `takes`. */
_Noreturn void settings_die_bad_value(const struct config_entry *entry, const char *takes);

/* Records a warning about an unknown key. `nearest` is a key to suggest, or NULL. */
void settings_warn_unknown(struct settings *settings, const struct config_entry *entry,
                           const char *nearest);

#endif
