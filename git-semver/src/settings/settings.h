/* The `semver.*` settings, from .gitsemver and git's configuration. */
#ifndef SETTINGS_SETTINGS_H
#define SETTINGS_SETTINGS_H

#include "history/pathspec.h"
#include "tags/naming.h"

#define SETTINGS_FILE ".gitsemver"

/* The versions of the whole repository, or those of one component. */
struct series {
    const char *name; /* NULL for the whole repository */
    struct naming naming;
    struct pathspecs paths;
    struct strings version_files;
    struct strings dumps;       /* of its interface */
    const char *changelog_file; /* NULL if there is none */
    struct strings depends_on;  /* names of components */
    struct strings branches;
    bool has_own_branches; /* a component without them takes those of the whole repository */
    const struct config_entry *trunk; /* likewise. NULL if it is not set, and it may be empty */
};

static inline bool series_has_trunk(const struct series *series)
{
    return series->trunk && *series->trunk->value;
}

/* A setting semver.type.<type>(<scope>).<key>. */
struct type_rule {
    const char *type;  /* or "*" */
    const char *scope; /* NULL for any */
    semver_level level;
    const char *section; /* of the notes; NULL hides the commits */
};

/* Of two for the same commits, the later wins. */
struct type_rules {
    struct type_rule *items;
    size_t count;
    size_t capacity;
};

struct level_override {
    const char *id;
    semver_level level;
};

struct settings {
    struct series main;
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
    struct strings allowed;
    struct strings abi_ignored;
    const char *url; /* of the project's pages, without a last '/'; or NULL */
    bool leave_zero;
    bool squash_bodies;
    bool count_pushed_branches;
    bool use_push_lock;
    unsigned push_lock_timeout; /* in seconds */
    semver_base pre_base;
    bool has_pre_base;

    bool has_file;
    const char
        *missing_tree_hints; /* hints, if this clone cannot tell whether there is such a file */
    struct config rules;     /* the semver.rule.* entries, which are the rule engine's to read */
    struct strings warnings; /* for the command to pass on */
};

/* Reads git's configuration on top of .gitsemver, which is left out if `graph` is NULL. */
struct settings *settings_load(const struct repo *repo, struct graph *graph);

/* The same with other contents for that file, which it frees. */
struct settings *settings_load_with(const struct repo *repo, struct buffer *contents);

/* Reads just those files, of which later ones win. */
struct settings *settings_load_files(const struct strings *paths);

/* NULL if there is none of that name. */
struct series *settings_component(const struct settings *settings, const char *name);

/* The series that a name is a version of, or NULL. */
const struct series *settings_find_series(struct tag *out, const struct settings *settings,
                                          const char *name);

bool series_parse_version(semver_version *out, const struct series *series, const char *word,
                          const char **error);

/* Whether semver.ignore has the name, or that of a component whose tags start as it does. */
bool settings_is_ignored(const struct settings *settings, const char *name);

/* The command that writes a setting into .gitsemver, from the current directory. */
const char *settings_config_command(const struct repo *repo, const char *key, const char *value);

/* Dies, naming the entry's origin and what it `takes`. */
_Noreturn void settings_die_bad_value(const struct config_entry *entry, const char *takes);

/* Records a warning about an unknown key. */
void settings_warn_unknown(struct settings *settings, const struct config_entry *entry,
                           const char *nearest);

#endif
