#include "settings/keys.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "settings/settings.h"
#include "util/suggest.h"

/* A configuration entry, and where its value goes. */
struct assignment {
    struct settings *settings;
    struct series *series;
    const struct config_entry *entry;
    bool overrides_file; /* it is the first for its key in git's configuration */
};

static const char *required_value(const struct config_entry *entry, const char *takes)
{
    if (!entry->value)
        settings_die_bad_value(entry, takes);
    return entry->value;
}

static void set_prefix(const struct assignment *to)
{
    const char *error = tag_prefix_error(required_value(to->entry, "the text before a version"));

    if (error)
        settings_die_bad_value(to->entry, arena_printf("the text before a version, and %s", error));
    to->series->naming.prefix = to->entry->value;
}

static void add_format(const struct assignment *to)
{
    static const char takes[] = "a format such as 'v%(major).%(minor)[.%(patch)]' or "
                                "'foo-%(major)_%(minor)_%(patch)'";
    const char *text = required_value(to->entry, takes);
    struct naming *naming = &to->series->naming;
    struct tag_format format;

    if (to->overrides_file || !*text)
        naming->formats.count = 0;
    if (!*text)
        return;

    const char *error;
    if (!tag_format_parse(&format, text, &error))
        die_with_hints(arena_printf("bad value '%s' for '%s' %s: %s", text, to->entry->key,
                                    to->entry->origin, error),
                       arena_printf("it takes %s", takes));
    ARENA_PUSH(&naming->formats, format);
}

/* As in git, an empty value clears a list. */
static void add_to_list(struct strings *list, const struct assignment *to, const char *value)
{
    if (to->overrides_file || !*to->entry->value)
        list->count = 0;
    if (*to->entry->value)
        ARENA_PUSH(list, value);
}

static const char *path_value(const struct config_entry *entry)
{
    static const char takes[] = "a path from the top of the repository";
    const char *path = path_from_top("", required_value(entry, takes));

    if (!path)
        settings_die_bad_value(entry, takes);
    return path;
}

static void add_path(const struct assignment *to)
{
    static const char takes[] =
        "a path from the top of the repository, ':!<path>' or ':(glob)<pattern>'";
    struct pathspecs *paths = &to->series->paths;
    struct pathspec spec;

    if (!pathspec_parse(&spec, "", required_value(to->entry, takes), NULL))
        settings_die_bad_value(to->entry, takes);
    if (to->overrides_file || !*to->entry->value)
        paths->count = 0;
    if (*to->entry->value)
        ARENA_PUSH(paths, spec);
}

static void add_version_file(const struct assignment *to)
{
    add_to_list(&to->series->version_files, to, path_value(to->entry));
}

static void add_version_line(const struct assignment *to)
{
    const char *text = required_value(to->entry, "a path, a colon and a template");
    struct version_line line;
    const char *error;

    if (to->overrides_file || !*text)
        to->series->version_lines.count = 0;
    if (!*text)
        return;
    if (!version_line_parse(&line, text, &error))
        die("bad value '%s' for '%s' %s: %s", text, to->entry->key, to->entry->origin, error);
    ARENA_PUSH(&to->series->version_lines, line);
}

static void add_stale_ignored(const struct assignment *to)
{
    add_to_list(&to->series->stale_ignored, &(struct assignment){.entry = to->entry},
                required_value(to->entry, "a glob for paths"));
}

static void add_dump(const struct assignment *to)
{
    add_to_list(&to->series->dumps, to, path_value(to->entry));
}

static void add_abi_ignored(const struct assignment *to)
{
    add_to_list(&to->settings->abi_ignored, &(struct assignment){.entry = to->entry},
                required_value(to->entry, "a glob for names in an interface"));
}

static void set_changelog_file(const struct assignment *to)
{
    const char *path = path_value(to->entry);

    to->series->changelog_file = *path ? path : NULL;
}

static void set_dev_version(const struct assignment *to)
{
    static const char takes[] = "a template such as '%(major).%(minor).%(patch)-dev'";
    const char *text = required_value(to->entry, takes);
    const char *error;

    to->series->dev_version = (struct line_template){0};
    if (*text && !template_parse(&to->series->dev_version, text, &error))
        die_with_hints(arena_printf("bad value '%s' for '%s' %s: %s", text, to->entry->key,
                                    to->entry->origin, error),
                       arena_printf("it takes %s", takes));
}

static void set_dev_level(const struct assignment *to)
{
    semver_text value = text_of(required_value(to->entry, "patch or minor"));

    if (!text_is_one_of(value, "patch minor"))
        settings_die_bad_value(to->entry, "patch or minor");
    to->series->opens_minor = text_is_ignoring_case(value, "minor");
}

static void set_notes(const struct assignment *to)
{
    static const char takes[] = "commits, merges or changelog";
    semver_text value = text_of(required_value(to->entry, takes));

    if (text_is_ignoring_case(value, "commits"))
        to->series->notes = NOTES_COMMITS;
    else if (text_is_ignoring_case(value, "merges"))
        to->series->notes = NOTES_MERGES;
    else if (text_is_ignoring_case(value, "changelog"))
        to->series->notes = NOTES_CHANGELOG;
    else
        settings_die_bad_value(to->entry, takes);
}

static void add_ignored_author(const struct assignment *to)
{
    add_to_list(&to->settings->ignored_authors, &(struct assignment){.entry = to->entry},
                required_value(to->entry, "a glob for an author's name or address"));
}

static void set_commit_message(const struct assignment *to)
{
    const char *text = required_value(to->entry, "a template such as 'Release %(version)'");
    const char *error;

    if (!commit_message_parse(&to->settings->commit_message, text, &error))
        die("bad value '%s' for '%s' %s: %s", text, to->entry->key, to->entry->origin, error);
}

static void add_command(const struct assignment *to)
{
    required_value(to->entry, "a shell command");
    ARENA_PUSH(&to->settings->commands, *to->entry);
}

static void add_dependency(const struct assignment *to)
{
    add_to_list(&to->series->depends_on, to, required_value(to->entry, "the name of a component"));
}

/* The value may hold a password, so no message shows it, and a URL with a user is rejected. */
static void set_url(const struct assignment *to)
{
    static const char takes[] =
        "the address of the project's pages, such as https://example.org/me/project";
    semver_text url = text_of(required_value(to->entry, takes));
    semver_text rest = url;

    if (url.length &&
        (!(text_take(&rest, "https://") || text_take(&rest, "http://")) || !rest.length ||
         strcspn(rest.data, "@") < strcspn(rest.data, "/") || strpbrk(rest.data, "?#")))
        die_with_hints(arena_printf("bad value for '%s' %s", to->entry->key, to->entry->origin),
                       arena_printf("it takes %s, without a user or a query", takes));
    while (url.length && url.data[url.length - 1] == '/')
        url.length--;
    if (url.length > strlen(".git") &&
        text_is(text_after(url, url.length - strlen(".git")), ".git"))
        url.length -= strlen(".git");
    to->settings->url = url.length ? arena_copy(url) : NULL;
}

static void add_branch(const struct assignment *to)
{
    semver_text glob = text_of(required_value(to->entry, "a glob for branch names"));

    text_take(&glob, "refs/heads/");
    to->series->has_own_branches = true;
    add_to_list(&to->series->branches, to, glob.data);
}

static void set_trunk(const struct assignment *to)
{
    required_value(to->entry, "the name of a branch");
    to->series->trunk = to->entry;
}

/* These lists add up: `git config --add` must not discard the globs of .gitsemver. */
static void add_tag_glob(struct strings *globs, const struct config_entry *entry)
{
    add_to_list(globs, &(struct assignment){.entry = entry},
                required_value(entry, "a glob for tag names"));
}

static void add_allowed(const struct assignment *to)
{
    add_tag_glob(&to->settings->allowed, to->entry);
}

static void add_ignored(const struct assignment *to)
{
    add_tag_glob(&to->series->naming.ignored, to->entry);
}

static bool bool_value(const struct config_entry *entry)
{
    bool value = false;

    if (!config_parse_bool(&value, entry))
        settings_die_bad_value(entry, "true or false");
    return value;
}

static void set_leave_zero(const struct assignment *to)
{
    to->settings->leave_zero = bool_value(to->entry);
}

static void set_squash_bodies(const struct assignment *to)
{
    to->settings->squash_bodies = bool_value(to->entry);
}

static void set_count_pushed_branches(const struct assignment *to)
{
    to->settings->count_pushed_branches = bool_value(to->entry);
}

static void set_use_push_lock(const struct assignment *to)
{
    to->settings->use_push_lock = bool_value(to->entry);
}

static void set_push_lock_timeout(const struct assignment *to)
{
    static const char takes[] = "a number of seconds, up to 99999";
    const char *value = required_value(to->entry, takes);

    if (!*value || value[strspn(value, "0123456789")] || strlen(value) > 5)
        settings_die_bad_value(to->entry, takes);
    to->settings->push_lock_timeout = (unsigned)strtoul(value, NULL, 10);
}

static void set_pre_base(const struct assignment *to)
{
    const char *value = required_value(to->entry, "0 or 1");

    if (strcmp(value, "0") != 0 && strcmp(value, "1") != 0)
        settings_die_bad_value(to->entry, "0 or 1");
    to->settings->pre_base = *value == '1' ? SEMVER_BASE_ONE : SEMVER_BASE_ZERO;
    to->settings->has_pre_base = true;
}

static const struct key {
    const char *name;
    bool per_component;
    void (*assign)(const struct assignment *to);
} keys[] = {
    {"prefix", true, set_prefix},
    {"tagFormat", true, add_format},
    {"ignore", true, add_ignored},
    {"trunk", true, set_trunk},
    {"path", true, add_path},
    {"versionFile", true, add_version_file},
    {"versionLine", true, add_version_line},
    {"staleIgnore", true, add_stale_ignored},
    {"changelogFile", true, set_changelog_file},
    {"devVersion", true, set_dev_version},
    {"devLevel", true, set_dev_level},
    {"notes", true, set_notes},
    {"ignoreAuthor", false, add_ignored_author},
    {"commitMessage", false, set_commit_message},
    {"exec", false, add_command},
    {"abi", true, add_dump},
    {"abiIgnore", false, add_abi_ignored},
    {"dependsOn", true, add_dependency},
    {"branch", true, add_branch},
    {"url", false, set_url},
    {"allow", false, add_allowed},
    {"leaveZero", false, set_leave_zero},
    {"squashBodies", false, set_squash_bodies},
    {"preBase", false, set_pre_base},
    {"countPushedBranches", false, set_count_pushed_branches},
    {"takeTurns", false, set_use_push_lock},
    {"turnTimeout", false, set_push_lock_timeout},
};

const char *settings_key_name(size_t index)
{
    return index < COUNT_OF(keys) ? keys[index].name : NULL;
}

static semver_level level_value(const struct config_entry *entry)
{
    for (semver_level level = SEMVER_LEVEL_NONE; level <= SEMVER_LEVEL_MAJOR; level++)
        if (entry->value && text_is_ignoring_case(text_of(entry->value), semver_level_name(level)))
            return level;
    settings_die_bad_value(entry, "major, minor, patch or none");
}

/* "feat", "feat(api)", "*" or "*(api)". */
static struct type_rule rule_for(semver_text name)
{
    struct type_rule rule = {.type = arena_copy(name)};
    semver_text type;

    if (name.data[name.length - 1] == ')' && text_take_until(&type, &name, '(') && name.length) {
        name.length--;
        rule.type = arena_copy(type);
        rule.scope = arena_copy(text_trim(name));
    }
    return rule;
}

/* Requires 7 digits, since a shorter ID would soon be ambiguous. */
static void add_level_override(struct settings *settings, const struct config_entry *entry,
                               semver_text id)
{
    semver_text rest = id;

    if (text_take_while(&rest, isxdigit).length < 7 || rest.length)
        die_with_hints(
            arena_printf("bad commit '%.*s' in '%s' %s", TEXT_ARGS(id), entry->key, entry->origin),
            "it takes 7 or more digits of the commit's id, as 'git log' shows it");
    ARENA_PUSH(&settings->level_overrides,
               ((struct level_override){arena_copy(id), level_value(entry)}));
}

/* Applies semver.type.<type>.* or semver.commit.<id>.level. Returns false for any other key. */
static bool apply_commit_key(struct settings *settings, const struct config_entry *entry,
                             semver_text subsection, const char *name)
{
    semver_text word = {0};

    if (!text_take_until(&word, &subsection, '.') || !subsection.length)
        return false;
    if (text_is_ignoring_case(word, "commit") && !strcmp(name, "level")) {
        add_level_override(settings, entry, subsection);
        return true;
    }
    if (!text_is_ignoring_case(word, "type"))
        return false;

    struct type_rule rule = rule_for(subsection);
    if (!strcmp(name, "level")) {
        rule.level = level_value(entry);
        ARENA_PUSH(&settings->levels, rule);
        return true;
    }
    if (strcmp(name, "section") != 0)
        return false;
    if (!entry->value || !text_trim(text_of(entry->value)).length)
        settings_die_bad_value(entry, "the title of a section of the notes, or none");
    rule.section = text_is_ignoring_case(text_of(entry->value), "none") ? NULL : entry->value;
    ARENA_PUSH(&settings->sections, rule);
    return true;
}

static struct series *component_named(struct settings *settings, semver_text name)
{
    const char *kept = arena_copy(name);

    if (!settings_component(settings, kept))
        ARENA_PUSH(&settings->components, (struct series){.name = kept});
    return settings_component(settings, kept);
}

static const char *nearest_key(const char *typed, semver_text subsection, const char *name)
{
    struct suggestion suggestion = {.typed = typed};
    semver_text type = subsection;
    semver_text word;

    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (!subsection.length)
            suggestion_offer(&suggestion, arena_printf("semver.%s", keys[i].name));
        else if (keys[i].per_component)
            suggestion_offer(&suggestion,
                             arena_printf("semver.%.*s.%s", TEXT_ARGS(subsection), keys[i].name));
        else if (text_is_ignoring_case(text_of(name), keys[i].name))
            return arena_printf("semver.%s", keys[i].name);
    }
    if (text_is_ignoring_case(subsection, "type"))
        return arena_printf("semver.type.%s.level", name);
    if (text_is_ignoring_case(subsection, "commit"))
        return arena_printf("semver.commit.%s.level", name);
    if (text_take_until(&word, &type, '.') && type.length) {
        suggestion_offer(&suggestion, arena_printf("semver.type.%.*s.level", TEXT_ARGS(type)));
        suggestion_offer(&suggestion, arena_printf("semver.type.%.*s.section", TEXT_ARGS(type)));
        suggestion_offer(&suggestion, arena_printf("semver.commit.%.*s.level", TEXT_ARGS(type)));
    } else if (subsection.length && subsection.length <= strlen("rules")) {
        suggestion_offer(&suggestion, arena_printf("semver.rule.%s", name));
    }
    return suggestion.nearest;
}

void settings_apply_entry(struct settings *settings, const struct config_entry *entry,
                          bool overrides_file)
{
    const char *name = strrchr(entry->key, '.') ? strrchr(entry->key, '.') + 1 : entry->key;
    semver_text subsection = {entry->key, (size_t)(name - entry->key)};

    if (!text_take(&subsection, "semver.")) {
        if (!strcmp(entry->scope, "file"))
            ARENA_PUSH(&settings->warnings,
                       arena_printf("ignoring '%s' %s: only the section [semver] is read",
                                    entry->key, entry->origin));
        return;
    }
    subsection.length -= subsection.length != 0;

    if (text_is_ignoring_case(subsection, "rule")) {
        ARENA_PUSH(&settings->rules, *entry);
        return;
    }
    if (!strcmp(name, "exec") && !strcmp(entry->scope, "file")) {
        ARENA_PUSH(&settings->warnings,
                   arena_printf("ignoring '%s' %s: only git's own configuration can name a command",
                                entry->key, entry->origin));
        return;
    }
    if (apply_commit_key(settings, entry, subsection, name))
        return;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (text_is_ignoring_case(text_of(name), keys[i].name) &&
            (keys[i].per_component || !subsection.length)) {
            struct series *series =
                subsection.length ? component_named(settings, subsection) : &settings->main;

            keys[i].assign(&(struct assignment){settings, series, entry, overrides_file});
            return;
        }
    }
    settings_warn_unknown(settings, entry, nearest_key(entry->key, subsection, name));
}
